#include "core/markov/stationary/relative_values.h"

#include "core/markov/proof/error_bound.h"
#include "core/markov/stationary/balance_solver.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

/// The chain run backwards in time, with its states in the opposite order so that sweeps still follow the flow.
/// Its balance equations, for p(i) h(i), are the transposed ones of the chain.
Chain reversedInTime(const Chain& chain, const std::vector<double>& probability) {
    const auto last = static_cast<StateIndex>(chain.size() - 1);
    std::vector<ChainEdge> edges;
    edges.reserve(chain.edgeCount());
    for (StateIndex target = last + 1; target-- > 0;)
        chain.forEachInto(target, [&](StateIndex source, std::uint32_t rate) {
            const double reversed = probability[source] / probability[target] * chain.rates()[rate];
            edges.push_back({last - target, last - source, std::max(reversed, leastPossibleWeight)});
        });
    return chainOf(chain.size(), std::move(edges));
}

/// What each equation lacks, times the state's probability, in the reversed order.
std::vector<double> shortfalls(const Chain& chain, const std::vector<double>& probability,
                               const std::vector<double>& reward, const std::vector<long double>& value) {
    std::vector<long double> lack(reward.begin(), reward.end());
    for (StateIndex target = 0; target < chain.size(); ++target)
        chain.forEachInto(target, [&](StateIndex source, std::uint32_t rate) {
            lack[source] += chain.rates()[rate] * (value[target] - value[source]);
        });
    long double mean = 0;
    for (std::size_t state = 0; state < lack.size(); ++state)
        mean += probability[state] * lack[state];
    std::vector<double> weighted;
    for (std::size_t state = lack.size(); state-- > 0;)
        weighted.push_back(static_cast<double>(probability[state] * (lack[state] - mean)));
    return weighted;
}

} // namespace

Result<RelativeValues> solvePoissonEquation(const Chain& chain, const std::vector<double>& probability,
                                            const std::vector<double>& reward, const Job& job) {
    constexpr int mostRounds = 8;
    constexpr double gainPerRound = 1e-5;
    constexpr double closeEnough = 1e-9;
    const std::size_t size = chain.size();
    RelativeValues found{std::vector<long double>(size), std::vector<double>(size)};
    if (size == 1)
        return found;
    if (auto limit = job.overMemory(chain.bytes() + 50 * chain.edgeCount() + 250 * size))
        return *limit;
    const Chain reversed = reversedInTime(chain, probability);
    const std::vector<double> weights(probability.rbegin(), probability.rend());
    const auto solver =
        makeBalanceSolver(reversed, weights, std::max(1e8, 5000 * static_cast<double>(chain.edgeCount())), job);
    if (!solver)
        return solver.errors();
    ProcessGroup alone;
    double first = 0;
    double last = HUGE_VAL;
    for (int round = 0; round < mostRounds; ++round) {
        std::vector<double> surplus = shortfalls(chain, probability, reward, found.value);
        double total = 0;
        double largest = 0;
        for (std::size_t state = 0; state < size; ++state) {
            total += std::abs(surplus[state]);
            largest = std::max(largest, std::abs(surplus[state]) / reversed.exitRates()[state] /
                                            std::max(weights[state], leastWeightScale));
        }
        first = round == 0 ? total : first;
        if (total == 0)
            found.lastCorrection.assign(size, 0);
        // One correction is made beyond what is needed, to measure the error. Rounding may stop the gain earlier.
        if (total == 0 || last <= closeEnough * first || (total > last / 10 && total < 1e-4 * first))
            return found;
        last = total;
        job.report({.stage = msg("Finding the derivatives"), .residual = total / first});
        drainAt((*solver)->pinned(), surplus, alone);
        std::vector<double> correction(size);
        const double gain = total <= closeEnough * first ? 1e-2 : gainPerRound;
        if (const auto solved = (*solver)->improve(surplus, correction, gain * largest); !solved)
            return solved.errors();
        for (std::size_t state = 0; state < size; ++state)
            found.value[state] += found.lastCorrection[state] = correction[size - 1 - state] / probability[state];
    }
    return Diagnostic{Status::NotConverged, msg("The derivatives did not converge. Bring the rates closer together.")};
}

} // namespace tangible
