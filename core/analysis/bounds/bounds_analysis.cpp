#include "core/analysis/bounds/bounds_findings.h"
#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/solve/steady_state_findings.h"
#include "core/bounds/marking_search.h"

namespace tangible {
namespace {

OptionSpec exactOption() {
    return {.name = "exact",
            .valueName = "STATES",
            .help = msg("Also solve the net if it has at most this many states."),
            .label = msg("Solve up to"),
            .type = OptionType::Number,
            .least = 0,
            .most = 1e12,
            .byDefault = "0",
            .inSweeps = true};
}

/// A sweep shows no table of a point, so there the reasons for missing bounds go with the warnings.
enum class BoundsUse : std::uint8_t { Alone, InSweep };

Result<Findings> runBounds(BoundsUse use, const CompiledNet& net, const Request& request, const Job& job) {
    const auto exactStates = numberOf(request, exactOption());
    if (!exactStates)
        return exactStates.errors();
    BoundsOptions options{.sizing = !request.has("no-sizing")};
    if (request.has("exhaustive"))
        options.effort.maxSteps = Effort::exhaustive().maxSteps;
    const auto proved = computeBounds(net, options, job);
    if (!proved)
        return proved.errors();
    Findings findings = findingsOf(net, *proved);
    if (use == BoundsUse::InSweep)
        for (const Diagnostic& note : proved->notes)
            findings.warnings.push_back(warning(note.message));
    if (*exactStates < 1)
        return findings;
    const auto solution =
        SteadyStateSolver().solve(net, {}, bounds::jobWithin(job, static_cast<std::uint64_t>(*exactStates)));
    if (solution)
        addExactValues(findings, findingsOf(net, *solution).values);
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

Message describeBoundedPoints(const Request& /*request*/) {
    return msg("Proved bounds at each point, and the exact value where the net is small enough to solve.");
}

} // namespace

Analysis boundsAnalysis() {
    return {.name = "bounds",
            .title = msg("Bounds and bottleneck"),
            .description = msg("Prove how fast and how slowly the net can run, and find what holds it back, without "
                               "building its state space. A bound that cannot be proved is left out, with the reason."),
            .examples = {"kanban-stages.tnet", "kanban-stages.tnet --set C2=3 --exact 100000", "job-shop.tnet --json"},
            .options = {exactOption(),
                        switchOption("exhaustive", msg("Exhaustive"),
                                     msg("Bound every place and look for tokens to spare, however long that takes.")),
                        switchOption("no-sizing", msg("No sizing"),
                                     msg("Do not look for the fewest resources that keep the bound."))},
            .run = std::bind_front(runBounds, BoundsUse::Alone),
            .sweep =
                SweepAbilities{.label = msg("Bounds"),
                               // The bounds on most measures are too wide to be worth a chart unasked.
                               .kinds = {QuantityKind::Throughput, QuantityKind::Measure, QuantityKind::MeanTokens},
                               .presets = {{"no-sizing", {}}, {"exact", {"100000"}}},
                               .intervalColumns = true,
                               .whyNoBest = msg("Bounds do not single out a best point. Leave --best out."),
                               .method = describeBoundedPoints,
                               .runner = std::bind_front(runBounds, BoundsUse::InSweep)}};
}

} // namespace tangible
