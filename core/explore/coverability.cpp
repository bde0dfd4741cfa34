#include "core/explore/coverability.h"

#include "core/net/firing.h"
#include "core/semantics/pumping.h"
#include "core/structure/effort.h"
#include "core/structure/skeleton.h"

#include <algorithm>
#include <map>

namespace tangible {
namespace {

/// The places where more tokens can stop a firing or change its effect.
std::vector<bool> sensitivePlaces(const CompiledNet& net) {
    const Skeleton skeleton(net);
    std::vector<bool> sensitive(net.places.size());
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        bool blocks = false;
        for (TransitionIndex other = 0; net.transitions[t].isImmediate() && other < net.transitions.size() && !blocks;
             ++other)
            blocks = skeleton.above(t, other);
        for (const Contact& contact : skeleton.ofTransition(t))
            if (contact.place >= net.places.size() || contact.inhibits() || (blocks && contact.isInput()))
                sensitive[skeleton.ownPlace(contact.place)] = true;
    }
    return sensitive;
}

Diagnostic notMonotone(const CompiledNet& net, PlaceIndex place) {
    return {Status::NotApplicable,
            msg("A coverability graph is not valid for this net: '%1' keeps growing, and its tokens can hold other "
                "firings back or change them, through an inhibitor arc, a priority or an expression.",
                net.places[place].name),
            {net.places[place].id}};
}

class CoverabilitySearch {
public:
    CoverabilitySearch(const CompiledNet& net, const Job& job)
        : m_net(net), m_job(job), m_sensitive(sensitivePlaces(net)), m_enabler(net), m_budget({}, job) {}

    Result<CoverabilityGraph> run() {
        if (const auto pump = findPump(m_net, 20'000))
            for (PlaceIndex p = 0; p < m_net.places.size(); ++p)
                if (m_sensitive[p] && std::ranges::count(pump->elements, ElementRef(m_net.places[p].id)) > 0)
                    return notMonotone(m_net, p);
        nodeFor(m_net.initialMarking, 0);
        for (StateIndex node = 0; node < m_graph.nodes.size(); ++node) {
            m_job.report({msg("Building the coverability graph"), m_graph.nodes.size()});
            if (auto fault = expand(node))
                return *fault;
            if (auto limit = m_job.overStates(m_graph.nodes.size()))
                return *limit;
            if (!m_budget.holds(m_graph.nodes.size(), m_graph.nodes.size() * (8 * m_net.places.size() + 200)))
                return gaveUp();
        }
        return std::move(m_graph);
    }

private:
    [[nodiscard]] Diagnostic gaveUp() const {
        if (const auto& cutOff = m_budget.cutOff(); cutOff && cutOff->isError())
            return *cutOff;
        return {Status::LimitReached, msg("The coverability graph was given up at %1 nodes.", m_graph.nodes.size())};
    }

    std::optional<Diagnostic> expand(StateIndex node) {
        constexpr TokenCount plenty = maxTokens / 2;
        const Marking own = m_graph.nodes[node].marking;
        Marking concrete = own;
        std::ranges::replace(concrete, omega, plenty);
        if (auto fault = m_enabler.examine(concrete.data()))
            return fault;
        m_graph.nodes[node].vanishing = m_enabler.isVanishing();
        for (const EnabledTransition& enabled : m_enabler.enabled()) {
            Marking next = fired(m_net, enabled.transition, concrete);
            for (std::size_t p = 0; p < own.size(); ++p)
                next[p] = own[p] == omega ? omega : next[p];
            if (!m_index.contains(next))
                accelerate(next, node);
            const StateIndex target = nodeFor(std::move(next), node);
            m_graph.nodes[node].edges.push_back({target, enabled.transition});
        }
        return std::nullopt;
    }

    void accelerate(Marking& marking, StateIndex parent) {
        for (StateIndex ancestor = parent;; ancestor = m_parents[ancestor]) {
            const Marking& earlier = m_graph.nodes[ancestor].marking;
            std::size_t p = 0;
            while (p < marking.size() && (m_sensitive[p] ? marking[p] == earlier[p] : marking[p] >= earlier[p]))
                ++p;
            m_budget.spend(4 + p);
            for (std::size_t q = 0; p == marking.size() && q < marking.size(); ++q)
                marking[q] = marking[q] > earlier[q] ? omega : marking[q];
            if (ancestor == 0)
                return;
        }
    }

    StateIndex nodeFor(Marking marking, StateIndex parent) {
        const auto [at, isNew] = m_index.try_emplace(marking, static_cast<StateIndex>(m_graph.nodes.size()));
        if (isNew) {
            m_graph.nodes.push_back({std::move(marking)});
            m_parents.push_back(parent);
        }
        return at->second;
    }

    const CompiledNet& m_net;
    const Job& m_job;
    std::vector<bool> m_sensitive;
    Enabler m_enabler;
    Budget m_budget;
    CoverabilityGraph m_graph;
    std::map<Marking, StateIndex> m_index;
    std::vector<StateIndex> m_parents;
};

} // namespace

Result<CoverabilityGraph> buildCoverabilityGraph(const CompiledNet& net, const Job& job) {
    if (net.semantics != Semantics::Race)
        return Diagnostic{Status::NotApplicable, msg("A coverability graph is built only under the race semantics.")};
    return CoverabilitySearch(net, job).run();
}

} // namespace tangible
