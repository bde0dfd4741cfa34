#include "core/markov/stationary/long_run.h"

#include "core/markov/chain/restarting_chain.h"
#include "core/markov/proof/balance_check.h"
#include "core/support/thread_team.h"

#include <cmath>
#include <numeric>
#include <tuple>

namespace tangible {
namespace {

Result<Done> solveClass(const Chain& chain, std::size_t component, const StationaryOptions& options, const Job& job,
                        LongRun& result) {
    const auto members = result.components->members(component);
    if (members.size() == 1) {
        result.withinClass[members[0]] = 1;
        return Done{};
    }
    const Chain own = result.components->restricted(chain, component);
    StationaryOptions ownOptions{
        options.tolerance, options.choice, {}, options.amplification, options.bytesInUse + own.bytes(),
        options.rateError, options.proof};
    for (std::size_t i = 0; i < members.size() && !options.guess.empty(); ++i)
        ownOptions.guess.push_back(options.guess[members[i]]);
    const auto solution = solveIrreducible(own, std::move(ownOptions), job);
    if (!solution)
        return solution.errors();
    for (std::size_t i = 0; i < members.size(); ++i)
        result.withinClass[members[i]] = solution->probability[i];
    result.method.merge(solution->method);
    return Done{};
}

} // namespace

Result<Absorption> solveAbsorption(const Chain& chain, const ChainComponents& components,
                                   const std::vector<InitialState>& initial, const StationaryOptions& options,
                                   const Job& job) {
    Absorption result{std::vector<double>(components.count()), std::vector<double>(chain.size())};
    if (components.count() == 1) {
        result.probability[0] = 1;
        return result;
    }
    const RestartingChain restarting(chain, components, initial);
    const auto shares = solveIrreducible(restarting.chain(),
                                         {.tolerance = options.tolerance / 2.1, // Each answer is a ratio of two shares.
                                          .choice = options.choice,
                                          .bytesInUse = options.bytesInUse + restarting.chain().bytes(),
                                          .rateError = options.rateError,
                                          .proof = options.proof},
                                         job);
    if (!shares)
        return shares.errors();
    const double ofRestart = shares->probability.back();
    result.method = shares->method;
    result.method.bound = afterDivision(shares->method.bound, ofRestart);
    result.method.error = result.method.bound.relative;
    if (!result.method.bound.isUseful() || ofRestart < leastProvedWeight)
        return Diagnostic{Status::NotConverged,
                          msg("Some markings are left so rarely that the time spent in them is beyond the range of "
                              "numbers. Bring the rates closer together.")};
    result.method.bound.absolute *= std::max(1.0, 1 / restarting.restartRate());
    for (std::size_t component = 0; component < components.count(); ++component) {
        for (const StateIndex state : components.members(component)) {
            const StateIndex number = restarting.numberOf(state);
            const double ratio = number == RestartingChain::unreachable ? 0 : shares->probability[number] / ofRestart;
            if (components.isClosed(component))
                result.probability[component] = std::min(ratio, 1.0);
            else
                result.time[state] = ratio / restarting.restartRate();
        }
    }
    return result;
}

ErrorBound LongRun::overallBound() const {
    if (classes.size() == 1)
        return method.bound;
    const double floors = 2 * leastPossibleWeight * static_cast<double>(withinClass.size());
    return combined(combined(method.bound, ofClasses), {afterRoundings(1), floors});
}

std::vector<double> LongRun::overall() const {
    std::vector<double> probability = withinClass;
    for (const Class& recurrent : classes)
        for (const StateIndex state : components->members(recurrent.component))
            if (recurrent.probability > 0)
                probability[state] = std::max(probability[state] * recurrent.probability, leastPossibleWeight);
            else
                probability[state] = 0;
    return probability;
}

Result<LongRun> solveLongRun(const Chain& chain, const std::vector<InitialState>& initial, StationaryOptions options,
                             const Job& job, std::shared_ptr<const ChainComponents> known) {
    LongRun result{known ? std::move(known) : std::make_shared<const ChainComponents>(chain)};
    const ChainComponents& components = *result.components;
    if (components.count() == 1) {
        auto solution = solveIrreducible(chain, std::move(options), job);
        if (!solution)
            return solution.errors();
        return LongRun{result.components, {{0, 1}}, std::move(solution->probability), solution->method};
    }
    options.bytesInUse += 50 * chain.size();
    for (std::size_t component = 0; component < components.count(); ++component)
        if (components.isClosed(component))
            result.classes.push_back({component, 1});
    if (result.classes.size() > 1) {
        options.tolerance /= 2.1; // The errors of the absorption and of a class add up.
        const auto absorption = solveAbsorption(chain, components, initial, options, job);
        if (!absorption)
            return absorption.errors();
        for (LongRun::Class& recurrent : result.classes)
            recurrent.probability = absorption->probability[recurrent.component];
        result.method = absorption->method;
        result.ofClasses = std::exchange(result.method.bound, {});
    }
    result.withinClass.resize(chain.size());
    for (const LongRun::Class& recurrent : result.classes)
        if (const auto solved = solveClass(chain, recurrent.component, options, job, result); !solved)
            return solved.errors();
    // Probabilities are rounded first, so that rounding errors do not order classes that are equally likely.
    const auto rank = [&](const LongRun::Class& recurrent) {
        const auto members = components.members(recurrent.component);
        return std::tuple(-static_cast<float>(recurrent.probability), chain.size() - members.size(), members[0]);
    };
    std::sort(result.classes.begin(), result.classes.end(),
              [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    return result;
}

double flowResidual(const Chain& chain, const std::vector<double>& probability, unsigned threads) {
    ThreadTeam team(threads);
    std::vector<double> largest(team.partsFor(chain.edgeCount(), 200'000));
    team.run(static_cast<unsigned>(largest.size()), [&](unsigned part) {
        const auto [begin, end] = partOf(chain.size(), part, static_cast<unsigned>(largest.size()));
        double imbalance = 0;
        for (std::size_t state = begin; state < end; ++state) {
            double inflow = 0;
            chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                inflow += probability[source] * chain.rates()[rate];
            });
            imbalance = std::max(imbalance, std::abs(inflow - probability[state] * chain.exitRates()[state]));
        }
        largest[part] = imbalance;
    });
    return *std::max_element(largest.begin(), largest.end());
}

} // namespace tangible
