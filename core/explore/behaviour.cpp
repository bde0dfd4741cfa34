#include "core/explore/behaviour.h"

#include "core/net/firing.h"
#include "core/semantics/timed/timed_rule.h"
#include "core/structure/relations.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace tangible {
namespace {

template <typename Use>
void forEachFiring(const ReachabilityGraph& graph, StateIndex state, Use use) {
    for (const ReachabilityGraph::Edge& edge : graph.edges(state))
        if (edge.transition != noTransition)
            use(edge.transition);
    for (const TransitionIndex t : graph.otherFirings(state))
        use(t);
}

/// Notes where each transition that is not live is first found lost.
void findLosses(const ReachabilityGraph& graph, const Recurrence& recurrence, std::vector<TransitionBehaviour>& all) {
    struct Terminal {
        StateIndex first = 0;
        std::vector<bool> fires{};
    };
    // Only the nearest are examined, since there may be millions; a loss beyond them goes without its state.
    constexpr std::size_t mostTerminals = 1000;
    std::map<std::uint32_t, Terminal> terminals;
    for (StateIndex state = 0; state < graph.size(); ++state) {
        const std::uint32_t component = recurrence.components.of[state];
        if (!recurrence.isTerminal[component])
            continue;
        auto at = terminals.find(component);
        if (at == terminals.end() && terminals.size() < mostTerminals)
            at = terminals.emplace(component, Terminal{state, std::vector<bool>(all.size())}).first;
        if (at != terminals.end())
            forEachFiring(graph, state, [&](TransitionIndex t) { at->second.fires[t] = true; });
    }
    for (const auto& [component, terminal] : terminals)
        for (std::size_t t = 0; t < all.size(); ++t)
            if (!terminal.fires[t])
                all[t].lostAt = std::min(all[t].lostAt.value_or(terminal.first), terminal.first);
}

} // namespace

StateSpace::StateSpace(CompiledNet net, ReachabilityGraph graph) : m_net(std::move(net)), m_graph(std::move(graph)) {}

Result<std::shared_ptr<const StateSpace>> StateSpace::build(const CompiledNet& net, const Job& job) {
    auto graph = ReachabilityGraph::build(net, job);
    if (!graph)
        return graph.errors();
    return std::make_shared<const StateSpace>(net, std::move(*graph));
}

bool StateSpace::enables(StateIndex state, TransitionIndex transition) const {
    bool found = false;
    forEachFiring(m_graph, state, [&](TransitionIndex t) { found = found || t == transition; });
    return found;
}

StatePath StateSpace::pathTo(StateIndex state) const {
    // States are in breadth-first order, so the lowest source of an edge into a state is on a shortest path to it.
    std::call_once(m_parentsFound, [this] {
        m_parents.resize(m_graph.size());
        for (auto source = static_cast<StateIndex>(m_graph.size()); source-- > 0;)
            for (const ReachabilityGraph::Edge& edge : m_graph.edges(source))
                if (edge.target > source)
                    m_parents[edge.target] = source;
    });
    StatePath path{state};
    while (!isInitial(path.back()))
        path.push_back(m_parents[path.back()]);
    std::ranges::reverse(path);
    return path;
}

std::optional<Trace> StateSpace::traceAlong(const StatePath& path) const {
    if (m_net.semantics != Semantics::Race)
        return std::nullopt;
    Trace trace;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const auto edges = m_graph.edges(path[i - 1]);
        const auto edge = std::ranges::find(edges, path[i], &ReachabilityGraph::Edge::target);
        trace.push_back(m_net.transitions[edge->transition].id);
    }
    return trace;
}

std::optional<StateIndex> StateSpace::find(const Marking& marking) const {
    const StateStore& states = m_graph.states();
    for (StateIndex state = 0; state < states.size() && marking.size() == m_net.places.size(); ++state) {
        std::size_t same = 0;
        while (same < marking.size() && states.layout().get(states.state(state), same) == marking[same])
            ++same;
        if (same == marking.size())
            return state;
    }
    return std::nullopt;
}

std::vector<TransitionBehaviour> transitionBehaviour(const StateSpace& space, const Recurrence& recurrence) {
    const ReachabilityGraph& graph = space.graph();
    std::vector<TransitionBehaviour> all(recurrence.isLive.size());
    for (std::size_t t = 0; t < all.size(); ++t)
        if (recurrence.everFires[t])
            all[t].liveness = recurrence.isLive[t] ? Liveness::Live : Liveness::Transient;
    if (recurrence.live)
        return all;
    for (const TransitionIndex t : startsBeforeFirstState(space.net(), graph.states().layout()))
        all[t].liveness = std::max(all[t].liveness, Liveness::Transient);
    const std::vector<std::uint32_t>& componentOf = recurrence.components.of;
    const auto raise = [&](TransitionIndex t, Liveness liveness) {
        if (t != noTransition)
            all[t].liveness = std::max(all[t].liveness, liveness);
    };
    for (StateIndex state = 0; state < graph.size(); ++state) {
        std::size_t staying = 0;
        for (const ReachabilityGraph::Edge& edge : graph.edges(state)) {
            if (componentOf[edge.target] != componentOf[state])
                continue;
            raise(edge.transition, Liveness::Repeatable);
            ++staying;
        }
        // These starts belong to some of the state's edges, perhaps only to those that leave the component.
        if (staying > 0)
            for (const TransitionIndex t : graph.otherFirings(state))
                raise(t, staying == graph.edges(state).size() ? Liveness::Repeatable : Liveness::Losable);
    }
    findLosses(graph, recurrence, all);
    return all;
}

Result<std::vector<EffectiveConflict>> effectiveConflicts(const StateSpace& space, const Job& job) {
    const CompiledNet& net = space.net();
    const ReachabilityGraph& graph = space.graph();
    if (net.semantics != Semantics::Race)
        return Diagnostic{Status::NotApplicable, msg("Effective conflicts are found only under the race semantics.")};
    const Skeleton skeleton(net);
    std::vector<std::vector<Neighbour>> unseen;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t)
        unseen.push_back(conflictsOf(skeleton, t));
    std::vector<EffectiveConflict> found;
    for (StateIndex state = 0; state < graph.size(); ++state) {
        if (state % 1024 == 0) {
            job.report({msg("Finding effective conflicts"), state, state / static_cast<double>(graph.size())});
            if (auto interruption = job.interruption())
                return *interruption;
        }
        std::optional<Marking> before;
        for (const ReachabilityGraph::Edge& edge : graph.edges(state)) {
            std::erase_if(unseen[edge.transition], [&](const Neighbour& other) {
                if (!before)
                    before = graph.marking(state);
                const Concession had = concession(net, other.transition, before->data());
                if (!had.granted())
                    return false;
                const Concession has = concession(net, other.transition, graph.marking(edge.target).data());
                if (has.granted() && has.degree >= had.degree)
                    return false;
                found.push_back({edge.transition, other.transition, state});
                return true;
            });
        }
    }
    std::ranges::sort(found, {}, [](const EffectiveConflict& c) { return std::pair(c.actor, c.victim); });
    return found;
}

std::vector<std::string> traceNames(const CompiledNet& net, const Trace& trace) {
    std::vector<std::string> names;
    names.reserve(trace.size());
    for (const TransitionId id : trace)
        names.push_back(net.transitions[net.source->transitions.indexOf(id)].name);
    return names;
}

Message describeTrace(const CompiledNet& net, const Trace& trace) {
    constexpr std::ptrdiff_t atEachEnd = 30;
    if (trace.empty())
        return msg("no firing");
    if (std::ssize(trace) <= 2 * atEachEnd)
        return join(traceNames(net, trace), ", ");
    return join(traceNames(net, {trace.begin(), trace.begin() + atEachEnd}), ", ") + ", …, " +
           join(traceNames(net, {trace.end() - atEachEnd, trace.end()}), ", ");
}

} // namespace tangible
