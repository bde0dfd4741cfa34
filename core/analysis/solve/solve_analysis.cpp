#include "core/analysis/entries.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/engines/steady_state.h"

namespace tangible {
namespace {

Result<Findings> runSolve(const CompiledNet& net, const Request& request, const Job& job) {
    const auto tolerance = toleranceOf(request);
    if (!tolerance)
        return tolerance.errors();
    const auto solution = SteadyStateSolver().solve(net, {*tolerance, request.has("distributions")}, job);
    if (!solution)
        return solution.errors();
    return findingsOf(net, *solution);
}

} // namespace

Analysis solveAnalysis() {
    return {
        .name = "solve",
        .title = msg("Steady state"),
        .description = msg("Find the long-run throughputs, mean tokens and measures."),
        .examples = {"queue.tnet", "queue.tnet --set K=20 --distributions",
                     "queue.tnet --measure 'busy=P{#queue > 0}' --json"},
        .options = {toleranceOption(),
                    {"distributions", OptionSpec::Kind::Switch, "", msg("Also give each place's token distribution.")}},
        .run = runSolve};
}

} // namespace tangible
