#include "core/analysis/entries.h"
#include "core/explore/reachability_graph.h"

namespace tangible {
namespace {

Findings countFindings(const CompiledNet& net, const StateCounts& counts) {
    Findings findings;
    Table table{.id = "counts", .title = msg("State space"), .columns = {msg("Quantity"), msg("Count")}};
    const auto add = [&](const char* key, const Message& title, auto count) {
        findings.data.add(key, count);
        table.rows.push_back({{title, static_cast<std::int64_t>(count)}});
    };
    add("states", msg("States"), counts.states());
    add("tangible", msg("Tangible"), counts.tangible);
    add("vanishing", msg("Vanishing"), counts.vanishing);
    add("edges", msg("Edges"), counts.edges);
    if (net.semantics != Semantics::Race)
        add("initial_states", msg("Initial states"), counts.initialStates);
    add("deadlocks", msg("Deadlocks"), counts.deadlocks);
    const auto fullest = std::max_element(counts.placeBounds.begin(), counts.placeBounds.end());
    add("max_tokens_in_place", msg("Most tokens in a place"), fullest == counts.placeBounds.end() ? 0 : *fullest);
    add("max_tokens_in_marking", msg("Most tokens in a marking"), counts.mostTokensInMarking);
    findings.tables.push_back(std::move(table));
    findings.data.add("bounded", true);
    findings.verdicts.push_back({msg("Bounded"), Answer::Yes});
    findings.summary = msg("States: %1. Deadlocks: %2.", counts.states(), counts.deadlocks);
    return findings;
}

Result<Findings> runStates(const CompiledNet& net, const Request& request, const Job& job) {
    if (request.has("count-only")) {
        const auto counts = countStates(net, job);
        if (!counts)
            return counts.errors();
        return countFindings(net, *counts);
    }
    const auto graph = ReachabilityGraph::build(net, job);
    if (!graph)
        return graph.errors();
    Findings findings = countFindings(net, graph->counts());
    const Recurrence recurrence = analyseRecurrence(*graph, net.transitions.size());
    findings.data.add("live", recurrence.live).add("reversible", recurrence.reversible());
    findings.verdicts.push_back({msg("Live"), recurrence.live ? Answer::Yes : Answer::No});
    findings.verdicts.push_back({msg("Reversible"), recurrence.reversible() ? Answer::Yes : Answer::No});
    return findings;
}

} // namespace

Analysis statesAnalysis() {
    return {.name = "states",
            .title = msg("State space"),
            .description = msg("Explore the reachable markings: counts, deadlocks, liveness and reversibility."),
            .examples = {"queue.tnet", "kanban.tnet --set N=4 --count-only"},
            .options = {{"count-only", OptionSpec::Kind::Switch, "",
                         msg("Keep no graph, which saves memory but leaves out liveness and reversibility.")}},
            .run = runStates};
}

} // namespace tangible
