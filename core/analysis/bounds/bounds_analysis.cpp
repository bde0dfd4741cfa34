#include "core/analysis/bounds/bounds_findings.h"
#include "core/analysis/entries.h"
#include "core/bounds/marking_search.h"
#include "core/engines/steady_state.h"

namespace tangible {
namespace {

Result<Findings> runBounds(const CompiledNet& net, const Request& request, const Job& job) {
    const auto exactStates = request.number("exact", 0, 0, 1e12);
    if (!exactStates)
        return exactStates.errors();
    BoundsOptions options{.sizing = !request.has("no-sizing")};
    if (request.has("exhaustive"))
        options.effort.maxSteps = Effort::exhaustive().maxSteps;
    const auto proved = computeBounds(net, options, job);
    if (!proved)
        return proved.errors();
    Findings findings = findingsOf(net, *proved);
    if (*exactStates < 1)
        return findings;
    const auto solution =
        SteadyStateSolver().solve(net, {}, bounds::jobWithin(job, static_cast<std::uint64_t>(*exactStates)));
    if (solution)
        addExactValues(findings, findingsOf(net, *solution).data);
    else if (auto interruption = job.interruption())
        return *interruption;
    else if (solution.error().status == Status::BadInput)
        return solution.errors();
    else if (solution.error().status == Status::LimitReached)
        findings.warnings.push_back(warning(msg("The net is too large for exact figures beside the bounds. The option "
                                                "'exact' sets the number of states that is tried.")));
    else
        findings.warnings.push_back(
            warning(msg("There are no exact figures beside the bounds. %1", solution.error().message)));
    return findings;
}

} // namespace

Analysis boundsAnalysis() {
    using enum OptionSpec::Kind;
    return {.name = "bounds",
            .title = msg("Bounds and bottleneck"),
            .description = msg("Prove how fast and how slowly the net can run, and find what holds it back, without "
                               "building its state space. A bound that cannot be proved is left out, with the reason."),
            .examples = {"kanban-stages.tnet", "kanban-stages.tnet --set C2=3 --exact 100000", "job-shop.tnet --json"},
            .options = {{"exact", Value, "STATES",
                         msg("Also solve the net if it has at most this many states (default: 0; in a sweep 100000).")},
                        {"exhaustive", Switch, "",
                         msg("Bound every place and look for tokens to spare, however long that takes.")},
                        {"no-sizing", Switch, "", msg("Do not look for the fewest resources that keep the bound.")}},
            .run = runBounds};
}

} // namespace tangible
