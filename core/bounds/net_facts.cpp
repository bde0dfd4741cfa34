#include "core/bounds/net_facts.h"

#include "core/bounds/deadlock_freedom.h"
#include "core/bounds/marking_search.h"
#include "core/structure/rank_theorem.h"

#include <algorithm>

namespace tangible::bounds {
namespace {

/// Whether each component without feeders takes time. One that did not would stop the clock.
bool sourcesTakeTime(const PreparedNet& net, const MarkedGraph& graph) {
    return std::ranges::all_of(graph.components(), [&](const MarkedGraph::Component& component) {
        return !component.feeders.empty() ||
               std::ranges::any_of(component.transitions, [&](TransitionIndex t) { return net.services[t].mean > 0; });
    });
}

std::optional<Diagnostic> inexactService(const PreparedNet& net, const std::vector<double>& ratios) {
    for (TransitionIndex t = 0; t < net.transitionCount(); ++t) {
        const Service& service = net.services[t];
        const CompiledTransition& own = net.original->transitions[service.own];
        if (ratios[t] > 0 && service.varies)
            return warning(msg("The time of '%1' depends on the marking.", own.name), own.id);
        if (ratios[t] > 0 && service.losesWork)
            return warning(msg("'%1' can be interrupted and lose its work, so its mean time does not limit what a "
                               "firing costs.",
                               own.name),
                           own.id);
    }
    return std::nullopt;
}

class FactFinder {
public:
    FactFinder(const PreparedNet& net, const Effort& effort, const Job& job)
        : m_net(net), m_effort(effort), m_job(job) {}

    Result<NetFacts> run() {
        m_facts.graph = MarkedGraph::of(m_net);
        const bool single = m_facts.graph && m_facts.graph->components().size() == 1 && m_facts.graph->isBounded();
        if (m_facts.graph && !single && m_net.isFaithful() && sourcesTakeTime(m_net, *m_facts.graph)) {
            m_facts.bounded = m_facts.graph->isBounded();
            m_facts.proportions = groupProportions(m_net);
            return std::move(m_facts);
        }
        if (single) {
            m_facts.bounded = true;
            m_facts.rankTheorem = m_net.isUnconditioned();
            m_facts.proportions = {std::vector<TransitionIndex>(m_net.transitionCount()),
                                   std::vector<double>(m_net.transitionCount(), 1), true};
        } else {
            m_facts.graph.reset();
            if (const auto found = findProportions(); !found)
                return found.errors();
        }
        if (const auto found = findObstacle(); !found)
            return found.errors();
        return std::move(m_facts);
    }

private:
    Result<Done> search() {
        if (m_search)
            return Done{};
        auto found = searchMarkings(*m_net.original, m_job);
        if (!found)
            return found.errors();
        m_search = std::move(*found);
        return Done{};
    }

    Result<Done> findProportions() {
        const auto weighted = hasPositiveWeighting(m_net.incidence, Balance::NoGain, m_job);
        if (!weighted)
            return weighted.errors();
        if (const auto searched = *weighted ? Result<Done>(Done{}) : search(); !searched)
            return searched;
        m_facts.bounded = *weighted || m_search->finished;
        auto proportions = m_facts.bounded ? balancedProportions(m_net, m_job) : groupProportions(m_net);
        if (!proportions)
            return proportions.errors();
        m_facts.proportions = std::move(*proportions);
        if (!*weighted || !m_facts.proportions.unique || !m_net.isUnconditioned())
            return Done{};
        TransitionPartition groups;
        for (const Service& service : m_net.services)
            groups.push_back(service.group);
        const auto theorem = rankTheorem(m_net.skeleton, groups, m_job);
        if (!theorem)
            return theorem.errors();
        m_facts.rankTheorem = theorem->holds == true;
        return Done{};
    }

    Result<Done> findObstacle() {
        if (!m_facts.bounded) {
            m_facts.obstacle = warning(m_search->unbounded ? msg("The net is unbounded.")
                                                           : msg("The net is not known to be bounded."));
            return Done{};
        }
        m_facts.obstacle = m_facts.proportions.unique
                               ? inexactService(m_net, m_facts.proportions.factor)
                               : warning(msg("Arcs and weights do not fix the ratios between the throughputs."));
        if (m_facts.obstacle || m_facts.rankTheorem)
            return Done{};
        if (const auto searched = search(); !searched)
            return searched;
        if (m_search->deadlocks)
            m_facts.obstacle = Diagnostic{
                .status = Status::Warning, .message = msg("A deadlock is reachable."), .trace = m_search->trace};
        const Result<bool> proved = m_search->finished ? true : isFreeOfDeadlock(m_net, m_effort, m_job);
        if (!proved)
            return proved.errors();
        if (!*proved)
            m_facts.obstacle = warning(msg("The structure does not rule out a deadlock, and the markings are too many "
                                           "to search."));
        return Done{};
    }

    const PreparedNet& m_net;
    const Effort& m_effort;
    const Job& m_job;
    NetFacts m_facts;
    std::optional<MarkingSearch> m_search;
};

} // namespace

Result<NetFacts> establishFacts(const PreparedNet& net, const Effort& effort, const Job& job) {
    return FactFinder(net, effort, job).run();
}

} // namespace tangible::bounds
