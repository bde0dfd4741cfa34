#include "core/markov/transient/uniformisation.h"

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

/// Probabilities below this are dropped, because numbers too small to be normal are very slow.
constexpr double negligible = 1e-280;
constexpr double poissonCut = 1e-40;
constexpr double strayProbability = 1e-20;

/// Poisson probabilities, found outwards from the mode so that none underflows (after Fox and Glynn).
class PoissonWeights {
public:
    explicit PoissonWeights(double mean) : m_first(static_cast<std::size_t>(mean)) {
        const std::size_t mode = m_first;
        for (double weight = 1; m_first > 0 && weight > poissonCut; --m_first)
            m_weights.push_back(weight *= static_cast<double>(m_first) / mean);
        std::reverse(m_weights.begin(), m_weights.end());
        m_weights.push_back(1);
        for (std::size_t k = mode + 1; m_weights.back() > poissonCut; ++k)
            m_weights.push_back(m_weights.back() * mean / static_cast<double>(k));
        m_tails.resize(m_weights.size() + 1);
        std::partial_sum(m_weights.rbegin(), m_weights.rend(), m_tails.rbegin() + 1);
    }

    [[nodiscard]] std::size_t end() const { return m_first + m_weights.size(); }
    [[nodiscard]] double exactly(std::size_t k) const { return k < m_first ? 0 : m_weights[k - m_first] / m_tails[0]; }
    [[nodiscard]] double atLeast(std::size_t k) const { return k < m_first ? 1 : m_tails[k - m_first] / m_tails[0]; }

private:
    std::size_t m_first;
    std::vector<double> m_weights;
    std::vector<double> m_tails;
};

void addLimit(Evolution& sums, const std::vector<double>& limit, double weight, double time) {
    for (std::size_t state = 0; state < limit.size(); ++state) {
        sums.probability[state] += weight * limit[state];
        if (!sums.timeSpent.empty())
            sums.timeSpent[state] += time * limit[state];
    }
}

} // namespace

// The rate has a margin, since with none a periodic chain would never settle.
Uniformisation::Uniformisation(const Chain& chain, const Job& job)
    : m_chain(chain), m_job(job), m_team(job.limits().threads),
      m_rate(1.02 * *std::max_element(chain.exitRates().begin(), chain.exitRates().end())), m_next(chain.size()) {}

void Uniformisation::watchFor(std::vector<double> limit, double tolerance) {
    m_limit = std::move(limit);
    m_tolerance = tolerance;
}

// A step leaves the limit as it is and averages the rest, so a distribution that is this close stays this close.
bool Uniformisation::isAtLimit(const std::vector<double>& probability) const {
    double stray = 0;
    for (std::size_t state = 0; state < m_limit.size() && stray <= strayProbability; ++state)
        stray += std::max(0.0, std::abs(probability[state] - m_limit[state]) - m_tolerance * m_limit[state]);
    return !m_limit.empty() && stray <= strayProbability;
}

void Uniformisation::step(Evolution& sums, double weight, double time) {
    const unsigned parts = m_team.partsFor(m_chain.edgeCount(), 50'000);
    m_team.run(parts, [&](unsigned part) {
        m_chain.visit([&, range = partOf(m_chain.size(), part, parts), from = m_current.data(),
                       perStep = 1 / m_rate](const auto view) {
            for (std::size_t state = range.first; state < range.second; ++state) {
                double flow = from[state] * (m_rate - m_chain.exitRates()[state]);
                for (std::size_t edge = view.first[state], end = view.first[state + 1]; edge < end; ++edge)
                    flow += from[view.source(edge)] * view.rate(edge);
                m_next[state] = flow * perStep > negligible ? flow * perStep : 0;
                if (weight > 0)
                    sums.probability[state] += weight * from[state];
                if (!sums.timeSpent.empty())
                    sums.timeSpent[state] += time * from[state];
            }
        });
    });
    m_current.swap(m_next);
}

Result<Done> Uniformisation::advance(Evolution& evolution, double duration) {
    m_current = std::exchange(evolution.probability, std::vector<double>(m_chain.size()));
    if (m_settled || m_rate == 0) {
        addLimit(evolution, m_settled ? m_limit : m_current, 1, duration);
        return Done{};
    }
    const PoissonWeights poisson(m_rate * duration);
    const std::size_t stepsPerCheck = std::clamp<std::size_t>(20'000'000 / (m_chain.edgeCount() + 1), 1, 32);
    double timeLeft = duration;
    for (std::size_t k = 0; k < poisson.end(); ++k) {
        if (k % stepsPerCheck == 0) {
            if (auto stop = m_job.interruption())
                return *stop;
            if (isAtLimit(m_current)) {
                m_settled = true;
                addLimit(evolution, m_limit, poisson.atLeast(k), std::max(timeLeft, 0.0));
                evolution.absoluteError += strayProbability;
                return Done{};
            }
        }
        const double time = poisson.atLeast(k + 1) / m_rate;
        step(evolution, poisson.exactly(k), time);
        timeLeft -= time;
    }
    evolution.absoluteError += duration > 0 ? poissonCut : 0;
    return Done{};
}

} // namespace tangible
