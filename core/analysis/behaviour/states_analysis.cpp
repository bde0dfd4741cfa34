#include "core/analysis/behaviour/marking_list.h"
#include "core/analysis/entries.h"
#include "core/analysis/node_lists.h"
#include "core/analysis/options.h"
#include "core/results/measured_data.h"

namespace tangible {
namespace {

Result<Findings> markingFindings(const std::shared_ptr<const StateSpace>& space, const Request& request,
                                 const Job& job) {
    const auto states = request.has("probabilities") ? listProbabilities(space, job) : listMarkings(space);
    if (!states)
        return states.errors();
    if (auto limit = job.overMemory(states->table.rowCount() * (500 + 100 * space->net().places.size())))
        return *limit;
    Data::List list;
    for (std::size_t i = 0; i < states->table.rowCount(); ++i) {
        Data::Object entry{{"marking", markingData(space->net(), states->marking(i))}};
        if (states->probability) {
            const MeasuredValue probability = states->probability(i);
            entry.emplace_back("probability", valueData(probability));
            entry.emplace_back("interval", intervalData(probability));
        }
        list.emplace_back(std::move(entry));
    }
    Findings findings{.tables = {states->table}, .data = Data::Object{{"markings", std::move(list)}}};
    if (states->guarantee)
        findings.data.add("guarantee", keyOf(*states->guarantee));
    return findings;
}

Result<Findings> runStates(const CompiledNet& net, const Request& request, const Job& job) {
    const bool listed = request.has("markings") || request.has("probabilities");
    if (int{request.has("count-only")} + int{request.has("coverability")} + int{listed || request.has("conflicts")} > 1)
        return badInput(
            msg("--count-only and --coverability each stand alone. Leave out the other flags of this command."));
    if (request.has("count-only")) {
        const auto counts = countStates(net, job);
        return counts ? Result<Findings>(countFindings(net, *counts)) : counts.errors();
    }
    if (request.has("coverability")) {
        auto graph = buildCoverabilityGraph(net, job);
        if (!graph)
            return graph.errors();
        return coverabilityFindings(net, std::make_shared<const CoverabilityGraph>(std::move(*graph)));
    }
    const auto space = StateSpace::build(net, job);
    if (!space)
        return space.errors();
    Findings findings = behaviourFindings(**space);
    const auto conflicts = request.has("conflicts") ? conflictFindings(**space, job) : Findings();
    if (!conflicts)
        return conflicts.errors();
    appendFindings(findings, *conflicts);
    const auto markings = listed ? markingFindings(*space, request, job) : Findings();
    if (!markings)
        return markings.errors();
    appendFindings(findings, *markings);
    return findings;
}

} // namespace

Analysis statesAnalysis() {
    return {
        .name = "states",
        .title = msg("State space"),
        .description = msg("Explore the reachable markings: counts, deadlocks, liveness and reversibility."),
        .examples = {"queue.tnet", "kanban.tnet --set N=4 --count-only", "queue.tnet --probabilities"},
        .options = {switchOption("count-only", msg("Count only"),
                                 msg("Keep no graph, which saves memory but leaves out liveness and reversibility.")),
                    switchOption("conflicts", msg("Effective conflicts"), msg("Also find the effective conflicts.")),
                    switchOption("markings", msg("List the markings"), msg("Also list every marking.")),
                    switchOption("probabilities", msg("Probabilities"),
                                 msg("Also list every marking with its long-run probability.")),
                    switchOption("coverability", msg("Coverability graph"),
                                 msg("Build the coverability graph instead, which is finite for an unbounded net."))},
        .run = runStates,
        .sweep = SweepAbilities{.label = msg("Count the markings only"),
                                .kinds = {},
                                .counts = {{"states", msg("Markings"), "states"},
                                           {"tangible", msg("Tangible markings"), "tangible"},
                                           {"vanishing", msg("Vanishing markings"), "vanishing"},
                                           {"edges", msg("Edges"), "edges"},
                                           {"deadlocks", msg("Dead markings"), "deadlocks"}},
                                .presets = {{"count-only", {}}}},
        .drawsCharts = false};
}

} // namespace tangible
