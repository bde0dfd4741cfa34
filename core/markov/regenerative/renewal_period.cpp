#include "core/markov/regenerative/renewal_period.h"

#include <numeric>

namespace tangible {

Outflows::Outflows(const Chain& chain) : first(chain.size() + 1), edges(chain.edgeCount()) {
    for (StateIndex target = 0; target < chain.size(); ++target)
        chain.forEachInto(target, [this](StateIndex source, std::uint32_t) { ++first[source]; });
    std::partial_sum(first.begin(), first.end(), first.begin());
    for (StateIndex target = 0; target < chain.size(); ++target)
        chain.forEachInto(target, [&](StateIndex source, std::uint32_t rate) {
            edges[--first[source]] = {target, chain.rates()[rate]};
        });
}

ClockPeriod::ClockPeriod(const Outflows& outflows, const std::vector<RenewalRole>& roles)
    : ClockPeriod(outflows, roles, deepPoissonCut) {}

ClockPeriod::ClockPeriod(const Outflows& outflows, const std::vector<RenewalRole>& roles, double poissonCut)
    : m_outflows(outflows), m_roles(roles), m_poissonCut(poissonCut), m_slots(roles.size()) {}

std::uint32_t ClockPeriod::slotOf(StateIndex state) {
    if (m_slots[state] == 0) {
        m_reached.push_back({state});
        m_slots[state] = static_cast<std::uint32_t>(m_reached.size());
    }
    return m_slots[state] - 1;
}

std::optional<Diagnostic> ClockPeriod::follow(std::span<const Mass> start, double delay, double fastest,
                                              const Job& job) {
    if (delay == 0) {
        m_visits.assign(start.begin(), start.end());
        return std::nullopt;
    }
    const double rate = std::max(fastest, 1e-3 / delay);
    if (std::exchange(m_jumps, rate * delay) != rate * delay)
        m_poisson.emplace(m_jumps, m_poissonCut);
    for (const Reached& reached : m_reached)
        m_slots[reached.state] = 0;
    m_reached.clear();
    for (const Mass& mass : start) {
        const std::uint32_t slot = slotOf(mass.state);
        m_reached[slot].next += mass.amount;
    }
    bool anyLeft = true;
    for (std::size_t jump = 0, work = 0; jump < m_poisson->end() && anyLeft; ++jump) {
        if (work += m_reached.size(); work > 1'000'000) {
            if (auto interruption = job.interruption())
                return interruption;
            work = 0;
        }
        for (Reached& reached : m_reached)
            reached.now = std::exchange(reached.next, 0);
        anyLeft = false;
        for (std::size_t slot = 0, end = m_reached.size(); slot < end; ++slot) {
            const double mass = m_reached[slot].now;
            if (mass < 1e-300)
                continue;
            anyLeft = true;
            double leaving = 0;
            for (const Outflows::Edge& edge : m_outflows.of(m_reached[slot].state)) {
                leaving += m_roles[edge.target] == RenewalRole::Due ? 0 : edge.rate;
                if (m_roles[edge.target] == RenewalRole::Running) {
                    const std::uint32_t target = slotOf(edge.target);
                    m_reached[target].next += mass * (edge.rate / rate);
                }
            }
            Reached& reached = m_reached[slot];
            reached.next += mass * std::max(0.0, 1 - leaving / rate);
            reached.time += mass * m_poisson->moreThan(jump);
            reached.atEnd += mass * m_poisson->exactly(jump);
        }
    }
    m_visits.clear();
    for (const Reached& reached : m_reached) {
        m_visits.push_back({reached.state, reached.time / rate});
        for (const Outflows::Edge& edge : m_outflows.of(reached.state))
            if (m_roles[edge.target] == RenewalRole::Due)
                m_visits.push_back({edge.target, reached.atEnd});
    }
    return std::nullopt;
}

} // namespace tangible
