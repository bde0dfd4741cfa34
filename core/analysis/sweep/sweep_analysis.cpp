#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/sweep/experiment.h"
#include "core/analysis/sweep/packed_points.h"
#include "core/net/modules/flatten.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace tangible {
namespace {

OptionSpec varyOption() {
    return {.name = "vary",
            .kind = OptionSpec::Kind::Repeated,
            .valueName = "NAME=VALUES",
            .help =
                msg("A parameter and its values: a range FROM:TO[:STEP], a list such as 0.5,1,2, a logarithmic range "
                    "log:FROM:TO:POINTS, or tuples such as N,M=(1,2),(2,4). The last --vary changes fastest."),
            .required = true,
            .label = msg("Vary")};
}

OptionSpec showOption() {
    return {.name = "show",
            .kind = OptionSpec::Kind::Repeated,
            .valueName = "QUANTITY",
            .help = msg("What to tabulate and chart: a measure, X{transition}, E{#place}, any measure expression, "
                        "'states' or 'all'."),
            .label = msg("Show"),
            .type = OptionType::Quantity,
            .defaultInWords = msg("the measures, or else the throughputs")};
}

OptionSpec withOption(const std::vector<Analysis>& methods) {
    OptionSpec option{.name = "with",
                      .valueName = "ANALYSIS",
                      .help = msg("What to run at each point."),
                      .label = msg("Method"),
                      .type = OptionType::Choice,
                      .byDefault = methods.front().name};
    for (const Analysis& method : methods)
        option.choices.push_back({method.name, method.sweep->label});
    return option;
}

OptionSpec bestOption() {
    return {.name = "best",
            .valueName = "max|min",
            .help = msg("Name the point where the first quantity is greatest or least."),
            .label = msg("Best point"),
            .type = OptionType::Choice,
            .choices = {{"max", msg("Greatest")}, {"min", msg("Least")}}};
}

/// The analyses that a sweep can run. Those that only count come last, and the first is the default.
const std::vector<Analysis>& sweepMethods() {
    static const std::vector<Analysis> methods = [] {
        std::vector<Analysis> able = singleAnalyses();
        std::erase_if(able, [](const Analysis& analysis) { return !analysis.sweep; });
        std::stable_partition(able.begin(), able.end(),
                              [](const Analysis& analysis) { return !analysis.sweep->kinds.empty(); });
        return able;
    }();
    return methods;
}

std::vector<OptionSpec> sweepOptions() {
    return {varyOption(), showOption(), withOption(sweepMethods()), bestOption()};
}

std::vector<OptionSpec> withPassedOnOptions(std::vector<OptionSpec> options) {
    for (const Analysis& analysis : sweepMethods())
        for (const OptionSpec& option : analysis.options) {
            if (!option.inSweeps || std::ranges::count(options, option.name, &OptionSpec::name) > 0)
                continue;
            options.push_back(option);
            if (const auto preset = analysis.sweep->presets.find(option.name); preset != analysis.sweep->presets.end())
                options.back().byDefault = join(preset->second, ",");
        }
    return options;
}

Result<PointBatch> emptyBatch(const Request& request) {
    const auto name = choiceOf(request, withOption(sweepMethods()));
    if (!name)
        return name.errors();
    PointBatch batch{.analysis = findAnalysis(*name), .options = request.options};
    for (const OptionSpec& own : sweepOptions())
        batch.options.erase(own.name);
    for (const auto& given : batch.options)
        if (std::ranges::count(batch.analysis->options, given.first, &OptionSpec::name) == 0)
            return badInput(msg("--%1 does not go with --with %2. Leave it out.", given.first, *name));
    const Options& presets = batch.analysis->sweep->presets;
    batch.options.insert(presets.begin(), presets.end());
    if (auto fault = checkOptions(*batch.analysis, {.options = batch.options}))
        return *fault;
    return batch;
}

Overrides pointOverrides(const SweepGrid& grid, std::size_t point, Overrides overrides) {
    const std::vector<std::string> names = grid.names();
    const std::vector<double> values = grid.point(point);
    for (std::size_t i = 0; i < names.size(); ++i)
        overrides.parameters.emplace_back(names[i], formatNumber(values[i]));
    return overrides;
}

Result<SweepPlan> planSweep(const CompiledNet& net, const Request& request, const PointBatch& batch) {
    const std::string& analysis = batch.analysis->name;
    const SweepAbilities& abilities = *batch.analysis->sweep;
    auto grid = parseSweepGrid(textsOf(request, varyOption()));
    if (!grid)
        return grid.errors();
    if (const auto known = applyOverrides(*net.source, pointOverrides(*grid, 0, {})); !known)
        return known.errors();
    auto quantities = resolveQuantities(net, analysis, textsOf(request, showOption()));
    if (!quantities)
        return quantities.errors();
    const auto best = choiceOf(request, bestOption());
    if (!best)
        return best.errors();
    if (!best->empty() && !abilities.whyNoBest.empty())
        return badInput(abilities.whyNoBest);
    return SweepPlan{std::move(*grid), analysis, std::move(*quantities), *best,
                     abilities.method ? abilities.method({.options = batch.options})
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
    const auto grid = parseSweepGrid(textsOf(request, varyOption()));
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
    auto batch = emptyBatch(request);
    if (!batch)
        return batch.errors();
    const auto plan = planSweep(net, request, *batch);
    if (!plan)
        return plan.errors();
    const Overrides measures = measuresFor(plan->quantities);
    batch->netAt = [&](std::size_t point) {
        return compileNet(net.source, pointOverrides(plan->grid, point, measures));
    };
    orderForReuse(*batch, plan->grid, *asDrawn(net.source));

    std::function<void(const std::vector<PointOutcome>&)> update;
    if (request.partial)
        update = [&](const std::vector<PointOutcome>& soFar) {
            request.partial(findingsOfPoints(*plan, soFar, {}, request.wanted));
        };
    PointPacker packer(plan->quantities, request.wanted);
    const ComputedPoints points = computePoints(*batch, &packer, job, update);
    const std::vector<PointOutcome>& outcomes = points.outcomes;
    if (std::ranges::none_of(outcomes, [](const PointOutcome& outcome) { return outcome && outcome->ok(); })) {
        const Diagnostics errors =
            outcomes.front() ? outcomes.front()->errors() : Diagnostics{points.whyUndone.value()};
        return flatteningOf(net.source) ? withoutPointers(errors) : errors;
    }
    Findings findings = findingsOfPoints(*plan, outcomes, points.whyUndone, request.wanted);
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
