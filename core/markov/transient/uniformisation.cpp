#include "core/markov/transient/uniformisation.h"

#include "core/support/compensated_sum.h"
#include "core/support/poisson_weights.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

/// Probabilities below this are dropped, because numbers too small to be normal are very slow.
constexpr double negligible = 1e-280;
constexpr double shallowPoissonCut = 1e-40;
/// The inflow of a state with more edges than this is summed in extended precision.
constexpr std::size_t manyEdges = 24;
/// With no margin over the largest exit rate, the chance to stay would lose its digits.
constexpr double rateMargin = 1.02;
constexpr auto extendedRoundoff = static_cast<double>(std::numeric_limits<long double>::epsilon() / 2);

void restAt(const std::vector<double>& limit, double duration, Evolution& evolution) {
    for (std::size_t state = 0; state < evolution.timeSpent.size(); ++state)
        evolution.timeSpent[state] += duration * limit[state];
    evolution.probability = limit;
    evolution.suffer({evolution.timeSpent.empty() ? 0 : afterRoundings(3)});
}

} // namespace

/// The steps of one stretch of time, and their weighted sums.
template <typename Real>
class Uniformisation::Stepper {
public:
    Stepper(Uniformisation& owner, const Evolution& start)
        : m_owner(owner), m_current(start.probability.begin(), start.probability.end()), m_next(m_current.size()),
          m_probability(m_current.size()), m_time(start.timeSpent.size()) {
        for (const double rate : owner.m_chain.rates())
            m_chances.push_back(static_cast<Real>(rate) / owner.m_rate);
    }

    void step(Real weight, Real time) {
        const Chain& chain = m_owner.m_chain;
        const unsigned parts = m_owner.m_team.partsFor(chain.edgeCount(), 50'000);
        m_owner.m_team.run(parts, [&](unsigned part) {
            chain.visit([&, range = partOf(chain.size(), part, parts)](const auto view) {
                for (std::size_t state = range.first; state < range.second; ++state) {
                    const Real next = view.first[state + 1] - view.first[state] > manyEdges
                                          ? static_cast<Real>(inflow<long double>(view, state))
                                          : inflow<Real>(view, state);
                    m_next[state] = next > negligible ? next : 0;
                    if (weight > 0)
                        m_probability[state] += weight * m_current[state];
                    if (!m_time.empty())
                        m_time[state] += time * m_current[state];
                }
            });
        });
        m_current.swap(m_next);
    }

    void finish(Evolution& evolution) const {
        std::ranges::transform(m_probability, evolution.probability.begin(),
                               [](Real p) { return static_cast<double>(p); });
        for (std::size_t state = 0; state < m_time.size(); ++state)
            evolution.timeSpent[state] += static_cast<double>(m_time[state]);
    }

private:
    template <typename Sum, typename View>
    [[nodiscard]] Sum inflow(const View& view, std::size_t state) const {
        Sum sum = m_current[state] * m_owner.m_stay[state];
        if constexpr (!std::is_same_v<Real, double>)
            sum += sum * m_owner.m_stayBelow[state];
        for (std::size_t edge = view.first[state], end = view.first[state + 1]; edge < end; ++edge)
            sum += m_current[view.source(edge)] * m_chances[view.rateIndex(edge)];
        return sum;
    }

    Uniformisation& m_owner;
    std::vector<Real> m_chances;
    std::vector<Real> m_current;
    std::vector<Real> m_next;
    std::vector<Real> m_probability;
    std::vector<Real> m_time;
};

Uniformisation::Uniformisation(const Chain& chain, const Job& job) : Uniformisation(chain, {}, job) {}

Uniformisation::Uniformisation(const Chain& chain, const TransientOptions& options, const Job& job)
    : m_chain(chain), m_job(job), m_options(options), m_team(job.limits().threads),
      m_rate(rateMargin * std::ranges::max(chain.exitRates())) {
    std::vector<CompensatedSum> exitRates(chain.size());
    std::vector<std::uint32_t> edgesOut(chain.size());
    for (std::size_t state = 0; state < chain.size(); ++state) {
        std::size_t edgesIn = 0;
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            exitRates[source].add(chain.rates()[rate]);
            m_mostEdgesOut = std::max<std::size_t>(m_mostEdgesOut, ++edgesOut[source]);
            m_mostEdgesIn = std::max(m_mostEdgesIn, ++edgesIn);
        });
    }
    for (const CompensatedSum& exitRate : exitRates) {
        const long double stay = (static_cast<long double>(m_rate) - exitRate.value() - exitRate.remainder()) / m_rate;
        m_stay.push_back(static_cast<double>(stay));
        m_stayBelow.push_back(static_cast<float>(stay / m_stay.back() - 1));
    }
}

/// The chance and the product round once each, and each sum once for each term, that over the steps too.
template <typename Real>
double Uniformisation::errorPerStep() const {
    constexpr auto roundoff = static_cast<double>(std::numeric_limits<Real>::epsilon() / 2);
    const double ofExitRate = std::pow(static_cast<double>(m_mostEdgesOut) * unitRoundoff, 2) / (rateMargin - 1);
    return static_cast<double>(std::min(m_mostEdgesIn, manyEdges) + 3) * roundoff +
           static_cast<double>(m_mostEdgesIn + 8) * extendedRoundoff + 2 * ofExitRate;
}

void Uniformisation::expect(double steps) {
    m_isExtended = steps * errorPerStep<double>() > m_options.tolerance / 2;
}

void Uniformisation::watchFor(std::vector<double> limit, double tolerance) {
    watchFor(std::move(limit), tolerance, {0, 0, Guarantee::Estimated});
}

void Uniformisation::watchFor(std::vector<double> limit, double tolerance, const ErrorBound& ofLimit) {
    m_limit = std::move(limit);
    m_tolerance = tolerance;
    m_ofLimit = ofLimit;
}

// Time leaves the limit as it is and averages the rest, so a distribution that is this close stays this close.
void Uniformisation::trySettling(Evolution& evolution) {
    constexpr double strayProbability = 1e-20;
    constexpr double deepStrayProbability = 1e-250;
    constexpr double mostWorkForRareStates = 5e9;
    double stray = 0;
    for (std::size_t state = 0; state < m_limit.size(); ++state)
        stray += std::max(0.0, std::abs(evolution.probability[state] - m_limit[state]) - m_tolerance * m_limit[state]);
    if (m_limit.empty() || m_settled || stray > strayProbability)
        return;
    m_stepsWhenClose = m_stepsWhenClose.value_or(m_steps);
    const double work = (m_steps - *m_stepsWhenClose) * static_cast<double>(m_chain.edgeCount() + m_chain.size());
    if (m_options.rareStates && stray > deepStrayProbability && work < mostWorkForRareStates)
        return;
    m_settled = true;
    // From the computed limit to the true one, which lasts, and back.
    evolution.suffer(combined({m_tolerance + afterRoundings(4), 2 * stray}, afterDivision(m_ofLimit, 1)));
}

template <typename Real>
Result<Done> Uniformisation::cross(Evolution& evolution, double duration) {
    const long double mean = static_cast<long double>(m_rate) * duration;
    const auto steps = static_cast<double>(mean);
    const double cut = m_options.rareStates ? deepPoissonCut : shallowPoissonCut * std::clamp(steps, 1e-200, 1.0);
    const PoissonWeights poisson(mean, cut);
    const std::size_t stepsPerCheck = std::clamp<std::size_t>(20'000'000 / (m_chain.edgeCount() + 1), 1, 1000);
    Stepper<Real> stepper(*this, evolution);
    for (std::size_t k = 0; k < poisson.end(); ++k) {
        if (auto stop = k % stepsPerCheck == 0 ? m_job.interruption() : std::nullopt)
            return *stop;
        stepper.step(poisson.exactly(k), static_cast<Real>(poisson.moreThan(k)) / m_rate);
    }
    stepper.finish(evolution);

    const auto terms = static_cast<double>(poisson.end());
    const auto states = static_cast<double>(m_chain.size());
    const double least = m_options.rareStates ? negligible : shallowPoissonCut;
    const double ofRates = logErrorOverJumps(m_steps + steps, m_options.rateError, least) -
                           logErrorOverJumps(m_steps, m_options.rateError, least);
    const double ofTail = 2 * poisson.lost() * (evolution.timeSpent.empty() ? 1 : 1 + terms / steps);
    evolution.suffer({afterLogError(terms * errorPerStep<Real>() + poisson.rounding() + 5 * unitRoundoff + ofRates),
                      ofTail + states * (terms * negligible + 2 * least)});
    m_steps += steps;
    return Done{};
}

Result<Done> Uniformisation::advance(Evolution& evolution, double duration) {
    constexpr double leastStepsPerStretch = 1000;
    while (duration > 0 && !m_settled && m_rate > 0) {
        // While it watches, it looks up after ever longer stretches. The subtractions are exact.
        const double wanted = isWatching() ? std::max(leastStepsPerStretch, m_steps / 2) / m_rate : duration;
        const double left = wanted < duration / 2 ? duration - wanted : 0;
        const double stretch = left < duration ? duration - left : wanted;
        if (auto crossed = m_isExtended ? cross<long double>(evolution, stretch) : cross<double>(evolution, stretch);
            !crossed)
            return crossed;
        trySettling(evolution);
        duration = left;
    }
    if (duration > 0)
        restAt(m_settled ? m_limit : evolution.probability, duration, evolution);
    return Done{};
}

} // namespace tangible
