#include "core/simulation/outlook.h"

#include "core/explore/reachability_graph.h"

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

} // namespace

std::optional<Outlook> Outlook::of(const CompiledNet& net) {
    const std::uint64_t mostStates = 2'000'000 / (100 + net.places.size() + net.transitions.size());
    if (net.semantics != Semantics::Race || net.transitions.size() > 1000)
        return std::nullopt;
    const auto graph = ReachabilityGraph::build(net, Job({.maxStates = mostStates + 1, .threads = 1}));
    if (!graph)
        return std::nullopt;
    const Recurrence recurrence = analyseRecurrence(*graph, net.transitions.size());
    Outlook outlook{.classes = recurrence.terminalCount};
    outlook.exact = !net.relativePriorities && std::ranges::none_of(net.transitions, [](const CompiledTransition& t) {
        return t.kind == TransitionKind::Deterministic || t.distribution == "uniform" || t.distribution == "triangular";
    });
    if (outlook.exact)
        outlook.constant = findConstant(net, *graph, recurrence);
    if (!recurrence.reversible())
        outlook.recurrent.emplace();
    for (StateIndex state = 0; state < graph->size(); ++state) {
        if (outlook.recurrent && recurrence.isTerminal[recurrence.components.of[state]])
            outlook.recurrent->insert(graph->marking(state));
        if (!outlook.deadlock && graph->edges(state).empty())
            outlook.deadlock = graph->marking(state);
    }
    return outlook;
}

} // namespace tangible
