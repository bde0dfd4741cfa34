#include "core/simulation/recurrence_preview.h"

#include "core/explore/reachability_graph.h"
#include "core/net/distributions/distribution.h"

namespace tangible {
namespace {

std::vector<bool> findConstant(const CompiledNet& net, const ReachabilityGraph& graph, const Recurrence& recurrence) {
    std::vector<bool> constant(net.transitions.size() + net.places.size(), true);
    std::optional<Marking> first;
    for (StateIndex state = 0; state < graph.size(); ++state) {
        if (!recurrence.isTerminal[recurrence.components.of[state]])
            continue;
        for (const ReachabilityGraph::Edge& edge : graph.edges(state))
            constant[edge.transition] = false;
        if (graph.isVanishing(state))
            continue;
        const Marking marking = graph.marking(state);
        if (!first)
            first = marking;
        for (std::size_t place = 0; place < marking.size(); ++place)
            if (marking[place] != (*first)[place])
                constant[net.transitions.size() + place] = false;
    }
    return constant;
}

bool delaysTakeAnyTime(const CompiledNet& net, const ReachabilityGraph& graph) {
    std::vector<bool> cleared;
    for (const CompiledTransition& transition : net.transitions)
        cleared.push_back(transition.isImmediate() || transition.kind == TransitionKind::Exponential);
    for (StateIndex state = 0; state < graph.size(); ++state)
        for (const ReachabilityGraph::Edge& edge : graph.edges(state)) {
            if (cleared[edge.transition])
                continue;
            const auto delay = delayOf(net, edge.transition, graph.marking(state).data());
            if (!delay || !(*delay)->takesAnyTime())
                return false;
            cleared[edge.transition] = !delayReadsMarking(net.transitions[edge.transition]);
        }
    return true;
}

} // namespace

std::optional<RecurrencePreview> RecurrencePreview::of(const CompiledNet& net) {
    const std::uint64_t mostStates = 2'000'000 / (100 + net.places.size() + net.transitions.size());
    if (net.semantics != Semantics::Race || net.transitions.size() > 1000)
        return std::nullopt;
    const auto graph = ReachabilityGraph::build(net, Job({.maxStates = mostStates + 1, .threads = 1}));
    if (!graph)
        return std::nullopt;
    const Recurrence recurrence = analyseRecurrence(*graph, net.transitions.size());
    RecurrencePreview preview{.classes = recurrence.terminalCount};
    preview.exact = !net.relativePriorities && delaysTakeAnyTime(net, *graph);
    if (preview.exact)
        preview.constant = findConstant(net, *graph, recurrence);
    if (!recurrence.reversible())
        preview.recurrent.emplace();
    for (StateIndex state = 0; state < graph->size(); ++state) {
        if (preview.recurrent && recurrence.isTerminal[recurrence.components.of[state]])
            preview.recurrent->insert(graph->marking(state));
        if (!preview.deadlock && graph->edges(state).empty())
            preview.deadlock = graph->marking(state);
    }
    return preview;
}

} // namespace tangible
