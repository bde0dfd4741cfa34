#include "core/analysis/entries.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/sweep/experiment.h"
#include "core/analysis/sweep/sweep_findings.h"
#include "core/net/modules/flatten.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace tangible {
namespace {

std::vector<std::string> optionValues(const Request& request, const std::string& option) {
    return request.has(option) ? request.options.at(option) : std::vector<std::string>();
}

std::vector<OptionSpec> sweepOptions() {
    using enum OptionSpec::Kind;
    return {
        {"vary", Repeated, "NAME=VALUES",
         msg("A parameter and its values: a range FROM:TO[:STEP], a list such as 0.5,1,2, a logarithmic range "
             "log:FROM:TO:POINTS, or tuples such as N,M=(1,2),(2,4). The last --vary changes fastest."),
         true},
        {"show", Repeated, "QUANTITY",
         msg("What to tabulate and chart: a measure, X{transition}, E{#place}, any measure expression, 'states' or "
             "'all' (default: the measures, or else the throughputs).")},
        {"with", Value, "ANALYSIS", msg("What to run at each point: solve (the default), simulate, bounds or states.")},
        {"best", Value, "max|min", msg("Name the point where the first quantity is greatest or least.")}};
}

/// The options of the analyses at the points that still make sense in a sweep, such as the tolerance.
std::vector<OptionSpec> withPassedOnOptions(std::vector<OptionSpec> options) {
    for (const Analysis& analysis : {solveAnalysis(), simulateAnalysis(), boundsAnalysis()})
        for (const OptionSpec& option : analysis.options)
            if (option.kind == OptionSpec::Kind::Value && option.name != "time" &&
                std::ranges::count(options, option.name, &OptionSpec::name) == 0)
                options.push_back(option);
    return options;
}

Result<PointBatch> emptyBatch(const Request& request, const std::string& name) {
    if (name != "solve" && name != "simulate" && name != "bounds" && name != "states")
        return badInput(msg("--with takes solve, simulate, bounds or states, not '%1'.", abbreviated(name)));
    PointBatch batch{.analysis = findAnalysis(name), .options = request.options};
    if (!batch.analysis)
        return Diagnostic{Status::NotApplicable, msg("This release of Tangible has no analysis '%1'.", name)};
    for (const OptionSpec& own : sweepOptions())
        batch.options.erase(own.name);
    for (const auto& given : batch.options)
        if (std::ranges::count(batch.analysis->options, given.first, &OptionSpec::name) == 0)
            return badInput(msg("--%1 does not go with --with %2. Leave it out.", given.first, name));
    if (name == "states")
        batch.options["count-only"];
    if (name == "bounds") {
        batch.options["no-sizing"];
        batch.options.try_emplace("exact", std::vector<std::string>{"100000"});
    }
    return batch;
}

Overrides pointOverrides(const SweepGrid& grid, std::size_t point, Overrides overrides) {
    const std::vector<std::string> names = grid.names();
    const std::vector<double> values = grid.point(point);
    for (std::size_t i = 0; i < names.size(); ++i)
        overrides.parameters.emplace_back(names[i], formatNumber(values[i]));
    return overrides;
}

Result<SweepPlan> planSweep(const CompiledNet& net, const Request& request, const std::string& analysis) {
    auto grid = parseSweepGrid(optionValues(request, "vary"));
    if (!grid)
        return grid.errors();
    if (const auto known = applyOverrides(*net.source, pointOverrides(*grid, 0, {})); !known)
        return known.errors();
    auto quantities = resolveQuantities(net, analysis, optionValues(request, "show"));
    if (!quantities)
        return quantities.errors();
    const std::string best = request.text("best");
    if (!best.empty() && best != "max" && best != "min")
        return badInput(msg("--best takes max or min, not '%1'.", abbreviated(best)));
    if (!best.empty() && analysis == "bounds")
        return badInput(msg("Bounds do not single out a best point. Leave --best out."));
    const auto tolerance = toleranceOf(request);
    if (!tolerance)
        return tolerance.errors();
    return SweepPlan{
        std::move(*grid), analysis, std::move(*quantities), best,
        analysis == "solve" ? msg("The steady state at each point, to a relative tolerance of %1.", *tolerance)
        : analysis == "bounds"
            ? msg("Proved bounds at each point, and the exact value where the net is small enough to solve.")
            : msg("The analysis '%1' at each point.", analysis)};
}

/// Puts together the points that differ only in timing, since they share their state space.
void orderForReuse(PointBatch& batch, const SweepGrid& grid, const Net& net) {
    const std::vector<std::string> names = grid.names();
    std::vector<bool> timing(names.size());
    for (const std::string& name : timingParameters(net))
        if (const auto at = std::ranges::find(names, name); at != names.end())
            timing[static_cast<std::size_t>(at - names.begin())] = true;
    std::vector<std::vector<double>> structures(grid.size());
    for (std::size_t point = 0; point < structures.size(); ++point) {
        structures[point] = grid.point(point);
        for (std::size_t i = 0; i < names.size(); ++i)
            if (timing[i])
                structures[point][i] = 0;
    }
    std::vector<std::size_t>& order = batch.order;
    order.resize(grid.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) { return structures[a] < structures[b]; });
    batch.oneStateSpace = structures[order.front()] == structures[order.back()];
}

/// A varied parameter needs no value of its own, but the net must compile before the sweep starts.
void giveTemplatesAValue(Request& request) {
    const auto grid = parseSweepGrid(optionValues(request, "vary"));
    if (!grid)
        return;
    for (const auto& first : pointOverrides(*grid, 0, {}).parameters) {
        const Parameter* parameter =
            request.net->parameters.find(request.net->named(first.first).as<ElementKind::Parameter>());
        if (parameter && trimmed(parameter->value).empty())
            request.overrides.parameters.insert(request.overrides.parameters.begin(), first);
    }
}

Result<Findings> sweepNet(const CompiledNet& net, const Request& request, const Job& job) {
    auto batch = emptyBatch(request, request.text("with", "solve"));
    if (!batch)
        return batch.errors();
    const auto plan = planSweep(net, request, batch->analysis->name);
    if (!plan)
        return plan.errors();
    const Overrides measures = measuresFor(plan->quantities);
    batch->netAt = [&](std::size_t point) {
        return compileNet(net.source, pointOverrides(plan->grid, point, measures));
    };
    orderForReuse(*batch, plan->grid, *asDrawn(net.source));

    std::function<void(const std::vector<PointOutcome>&)> update;
    if (request.partial)
        update = [&](const std::vector<PointOutcome>& soFar) { request.partial(sweepFindings(*plan, soFar)); };
    const std::vector<PointOutcome> outcomes = runPoints(*batch, job, update);
    if (std::ranges::none_of(outcomes, [](const PointOutcome& outcome) { return outcome->ok(); }))
        return flatteningOf(net.source) ? withoutPointers(outcomes.front()->errors()) : outcomes.front()->errors();
    Findings findings = sweepFindings(*plan, outcomes);
    if (request.partial)
        request.partial(findings);
    return findings;
}

} // namespace

Analysis sweepAnalysis() {
    return {.name = "sweep",
            .title = msg("Figures as parameters vary"),
            .description = msg("Analyses the net at every combination of the given values, on all cores. Where only "
                               "rates or weights vary, the state space is reused. A point that fails leaves a gap with "
                               "its reason, and cancelling keeps the points that are done."),
            .examples = {"queue.tnet --vary K=1:10", "queue.tnet --vary mu=0.5:2:0.5 --vary K=2,5 --csv",
                         "queue.tnet --vary mu=log:0.1:10:5 --show 'X{serve}' --show states --best max"},
            .options = withPassedOnOptions(sweepOptions()),
            .run = sweepNet,
            .prepare = giveTemplatesAValue};
}

} // namespace tangible
