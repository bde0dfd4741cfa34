#include "core/markov/transient/dense_product.h"
#include "core/markov/transient/stiff_transient.h"
#include "core/support/poisson_weights.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tangible {
namespace {

/// Entries below this are dropped, so that their products stay normal numbers, which are much quicker.
constexpr double leastEntry = 1e-150;

/// The least probability that keeps its relative error, unless rare states are asked for.
constexpr double shallowLeast = 1e-55;

/// A power of two in which no state is left with a probability above one half, so that staying keeps its digits.
double stepFor(double rate) {
    return std::ldexp(1, -std::ilogb(rate) - 2);
}

/// Doubling again pays only if the longest matrix would otherwise be applied more often than this.
double mostApplications(std::size_t states) {
    return std::max(2.0, static_cast<double>(states) / 16);
}

/// The error of a product's entry, and of making its row sum to 1.
template <typename Real>
double errorOfProduct(std::size_t states) {
    const std::size_t roundings = std::min(states, productsPerRun) + states / productsPerRun + 8;
    return static_cast<double>(roundings * std::numeric_limits<Real>::epsilon() / 2 +
                               2 * states * std::numeric_limits<long double>::epsilon());
}

/// The chain as one step of uniformisation sees it, by source.
template <typename Real>
struct StepChances {
    struct Edge {
        StateIndex target;
        Real chance;
    };
    std::vector<std::vector<Edge>> from;

    StepChances(const Chain& chain, double step) : from(chain.size()) {
        std::vector<Real> stay(chain.size(), 1);
        for (StateIndex target = 0; target < chain.size(); ++target)
            chain.forEachInto(target, [&](StateIndex source, std::uint32_t rate) {
                stay[source] -= from[source].emplace_back(Edge{target, step * chain.rates()[rate]}).chance;
            });
        for (StateIndex state = 0; state < chain.size(); ++state)
            from[state].push_back({state, stay[state]});
    }

    /// The error that each jump of a path gathers.
    [[nodiscard]] double errorPerJump() const {
        const std::size_t edges = std::ranges::max(from, {}, &std::vector<Edge>::size).size();
        return static_cast<double>((3 * edges + 4) * std::numeric_limits<Real>::epsilon() / 2);
    }
};

template <typename Real>
class Doublings {
public:
    Doublings(const Chain& chain, double step, const TransientOptions& options, const Job& job)
        : m_size(chain.size()), m_step(step), m_rateError(options.rateError),
          m_least(options.rareStates ? leastEntry : shallowLeast), m_job(job), m_team(job.limits().threads),
          m_chances(chain, step) {}

    Result<double> advance(Evolution& evolution, double duration) {
        std::vector<Real> probability(evolution.probability.begin(), evolution.probability.end());
        std::vector<std::vector<Real>> startsAt; // For each level, the sum of the distributions that it is applied to.
        const double stepsBefore = m_steps;
        double products = 0;
        while (duration >= m_step) {
            if (auto stop = m_job.interruption())
                return *stop;
            const auto fitting = static_cast<std::size_t>(std::ilogb(duration) - std::ilogb(m_step));
            if (m_levels.empty() || duration > mostApplications(m_size) * lengthOf(m_levels.size() - 1)) {
                if (auto limit = m_job.overMemory((m_levels.size() + 2) * sizeof(Real) * m_size * m_size))
                    return *limit;
                addLevel(m_levels.empty() ? firstMatrix() : squared(m_levels.back(), m_team));
                continue;
            }
            const std::size_t level = std::min(fitting, m_levels.size() - 1);
            if (!evolution.timeSpent.empty()) {
                startsAt.resize(std::max(startsAt.size(), level + 1), std::vector<Real>(m_size));
                addTo(startsAt[level], probability);
            }
            probability = probability * m_levels[level];
            ++products;
            duration -= lengthOf(level);
            m_steps += lengthOf(level) / m_step;
        }
        if (products == 0)
            return duration;
        std::ranges::transform(probability, evolution.probability.begin(),
                               [](Real p) { return static_cast<double>(p); });
        // A level begins where its two halves do, down to the single steps.
        for (; startsAt.size() > 1; startsAt.pop_back(), ++products) {
            const std::size_t half = startsAt.size() - 2;
            addTo(startsAt[half], startsAt.back());
            addTo(startsAt[half], startsAt.back() * m_levels[half]);
        }
        if (!startsAt.empty())
            addTimeWithinSteps(std::move(startsAt[0]), evolution);
        const double ofProducts = products * errorOfProduct<Real>(m_size) + 2 * unitRoundoff;
        const auto states = static_cast<double>(m_size);
        evolution.suffer({afterLogError(logErrorOver(m_steps) - logErrorOver(stepsBefore) + ofProducts),
                          8 * states * (m_steps - stepsBefore) * m_least});
        return duration;
    }

private:
    [[nodiscard]] double lengthOf(std::size_t level) const { return std::ldexp(m_step, static_cast<int>(level)); }

    /// A step has one jump on average, and the mean square of its errors is below that of three.
    [[nodiscard]] double logErrorOver(double steps) const {
        double error = logErrorOverJumps(steps, m_rateError, m_least) +
                       logErrorOverJumps(steps, 3 * m_chances.errorPerJump() + errorOfProduct<Real>(0), m_least);
        for (int level = 1; std::ldexp(steps, -level) >= 1; ++level) {
            const double applications = std::ldexp(steps, -level);
            error += std::min(2 * applications * errorOfProduct<Real>(m_size),
                              logErrorOverJumps(applications, errorOfProduct<Real>(m_size), m_least));
        }
        return error;
    }

    /// Uniformisation from every start at once, by Horner's rule, a few columns at a time.
    SquareMatrix<Real> firstMatrix() {
        constexpr std::size_t width = 8;
        const std::size_t terms = PoissonWeights(1, m_least).end();
        SquareMatrix<Real> matrix(m_size);
        const std::size_t groups = (m_size + width - 1) / width;
        const unsigned parts = m_team.partsFor(groups, 16);
        m_team.run(parts, [&](unsigned part) {
            const auto [firstGroup, endGroup] = partOf(groups, part, parts);
            for (std::size_t first = firstGroup * width; first < endGroup * width; first += width) {
                std::vector<std::array<Real, width>> columns(m_size);
                std::vector<std::array<Real, width>> next(m_size);
                for (std::size_t term = terms; term > 0; --term, columns.swap(next)) {
                    for (std::size_t state = 0; state < m_size; ++state) {
                        std::array<Real, width> sum{};
                        for (const auto& edge : m_chances.from[state])
#pragma GCC unroll 8
                            for (std::size_t j = 0; j < width; ++j)
                                sum[j] += edge.chance * columns[edge.target][j];
                        for (std::size_t j = 0; j < width; ++j) {
                            const Real entry = sum[j] / static_cast<Real>(term) + (state == first + j ? 1 : 0);
                            next[state][j] = entry < leastEntry / 1000 ? 0 : entry;
                        }
                    }
                }
                for (std::size_t state = 0; state < m_size; ++state)
                    std::ranges::copy(columns[state], matrix.row(state) + first);
            }
        });
        return matrix;
    }

    void addLevel(SquareMatrix<Real> matrix) {
        for (std::size_t state = 0; state < m_size; ++state) {
            Real* row = matrix.row(state);
            const auto sum = static_cast<Real>(std::accumulate(row, row + m_size, 0.0L));
            std::transform(row, row + m_size, row, [sum](Real entry) { return entry < leastEntry ? 0 : entry / sum; });
        }
        m_levels.push_back(std::move(matrix));
    }

    static void addTo(std::vector<Real>& sum, const std::vector<Real>& part) {
        std::ranges::transform(sum, part, sum.begin(), std::plus<>());
    }

    void addTimeWithinSteps(std::vector<Real> weights, Evolution& evolution) const {
        const PoissonWeights poisson(1, m_least);
        std::vector<long double> time(m_size);
        for (std::size_t jumps = 0; jumps < poisson.end(); ++jumps) {
            std::vector<long double> next(m_size);
            for (std::size_t state = 0; state < m_size; ++state) {
                time[state] += weights[state] * m_step * poisson.moreThan(jumps);
                for (const auto& edge : m_chances.from[state])
                    next[edge.target] += weights[state] * edge.chance;
            }
            std::ranges::transform(next, weights.begin(), [](long double weight) { return static_cast<Real>(weight); });
        }
        for (std::size_t state = 0; state < m_size; ++state)
            evolution.timeSpent[state] += static_cast<double>(time[state]);
        const double perJump = m_chances.errorPerJump() + errorOfProduct<long double>(m_size);
        evolution.suffer(
            {afterLogError(static_cast<double>(poisson.end()) * perJump + poisson.rounding() + 5 * unitRoundoff)});
    }

    std::size_t m_size;
    double m_step;
    double m_rateError;
    double m_least;
    const Job& m_job;
    ThreadTeam m_team;
    StepChances<Real> m_chances;
    std::vector<SquareMatrix<Real>> m_levels; ///< Entry k spans 2^k steps. A row is a source.
    double m_steps = 0;                       ///< So far.
};

} // namespace

struct Squaring::Matrices {
    std::optional<Doublings<double>> plain;
    std::optional<Doublings<long double>> extended;
};

Squaring::Squaring(const Chain& chain, double rate, const Job& job) : Squaring(chain, rate, 0, {}, job) {}

Squaring::Squaring(const Chain& chain, double rate, double horizon, const TransientOptions& options, const Job& job)
    : m_matrices(std::make_unique<Matrices>()) {
    constexpr double mostWorkToExtend = 5e8; // It takes some twenty times as long.
    const Cost cost = costOf(chain, rate, horizon);
    if (cost.error > options.tolerance / 2 && cost.work < mostWorkToExtend)
        m_matrices->extended.emplace(chain, stepFor(rate), options, job);
    else
        m_matrices->plain.emplace(chain, stepFor(rate), options, job);
}

Squaring::~Squaring() = default;

Squaring::Cost Squaring::costOf(const Chain& chain, double rate, double horizon) {
    constexpr double productsPerUnit = 12;
    constexpr double termsPerUnit = 15; // Of the first matrix, for each state and edge.
    const auto size = static_cast<double>(chain.size());
    const double edges = static_cast<double>(chain.edgeCount()) + size;
    const double steps = horizon / stepFor(rate);
    const double levels = std::log2(steps / mostApplications(chain.size()) + 2);
    const double perLevel = 2.5 * errorOfProduct<double>(chain.size()) + 20 * edges / size * unitRoundoff;
    return {levels * size * size * (size / productsPerUnit + 4) + termsPerUnit * size * edges,
            (levels + 3) * sizeof(double) * size * size, logErrorOverJumps(steps, perLevel, shallowLeast)};
}

Result<double> Squaring::advance(Evolution& evolution, double duration) {
    return m_matrices->plain ? m_matrices->plain->advance(evolution, duration)
                             : m_matrices->extended->advance(evolution, duration);
}

} // namespace tangible
