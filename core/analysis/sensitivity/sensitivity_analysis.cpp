#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/sweep/sweep_points.h"
#include "core/analysis/sweep/sweep_quantity.h"
#include "core/net/modules/flatten.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tangible {
namespace {

// A central difference errs by about step^2 from curvature and by tolerance / step from the solver.
constexpr double relativeStep = 1e-4;
constexpr double nudgedTolerance = 1e-10;
constexpr double elasticityResolution = 1e-5;

/// A parameter, or the rate or weight of one transition, and how the quantity responds to it.
struct Factor {
    ElementRef element{};
    std::string name{};
    std::optional<double> value{}; ///< Nothing if it depends on the marking.
    std::optional<double> elasticity{};
    std::optional<double> derivative{};
    Message gap{};
};

std::vector<Factor> parameterFactors(const CompiledNet& net) {
    std::vector<Factor> factors;
    for (const std::string& name : timingParameters(*asDrawn(net.source)))
        factors.push_back({net.source->named(name), name, net.parameters.at(name)});
    return factors;
}

std::vector<Factor> transitionFactors(const CompiledNet& net) {
    std::vector<Factor> factors;
    for (const CompiledTransition& transition : net.transitions) {
        if (transition.kind != TransitionKind::Exponential && !transition.isImmediate())
            continue;
        const CompiledExpression& speed = transition.isImmediate() ? transition.weight : transition.rate;
        factors.push_back(
            {transition.id, transition.name, speed.isConstant() ? std::optional(speed.constant()) : std::nullopt});
    }
    return factors;
}

OptionSpec byOption() {
    return {.name = "by",
            .valueName = "WHAT",
            .help = msg("What to rank."),
            .label = msg("Rank"),
            .type = OptionType::Choice,
            .choices = {{"parameters", msg("Parameters")}, {"transitions", msg("Transitions")}},
            .defaultInWords = msg("the parameters, if there are any")};
}

Result<std::vector<Factor>> chooseFactors(const CompiledNet& net, const std::string& by) {
    std::vector<Factor> factors = by == "transitions" ? transitionFactors(net) : parameterFactors(net);
    if (factors.empty() && by.empty())
        factors = transitionFactors(net);
    if (factors.empty())
        return Diagnostic{
            Status::NotApplicable,
            msg("There is nothing to rank. Use a parameter in a rate or a weight, and not in a marking.")};
    return factors;
}

Net scaledNet(Net net, const Factor& factor, double scale) {
    Formula* formula = nullptr;
    if (Transition* transition = net.transitions.find(factor.element.transition()))
        formula = transition->kind == TransitionKind::Immediate ? &transition->weight : &transition->rate;
    else
        formula = &net.parameters.find(factor.element.as<ElementKind::Parameter>())->value;
    *formula = "(" + (trimmed(*formula).empty() ? "1" : *formula) + ") * " + formatNumber(scale);
    return net;
}

/// Fills in the factor's response from the quantity at its value, a step below and a step above.
void differentiate(Factor& factor, double centre, const Sample& below, const Sample& above) {
    if (factor.value == 0.0) {
        factor.gap = msg("Its value is 0, so a relative change has no effect.");
        return;
    }
    if (!below.y || !above.y) {
        factor.gap = below.y ? above.note : below.note;
        return;
    }
    double change = (*above.y - *below.y) / (2 * relativeStep);
    const double bend = (*above.y - 2 * centre + *below.y) / relativeStep;
    if (std::abs(bend) > 0.05 * std::max(std::abs(centre), std::abs(change))) {
        factor.gap = msg("The quantity does not change smoothly at this value.");
        return;
    }
    if (centre != 0) {
        factor.elasticity =
            std::round(change / centre / elasticityResolution) / std::round(1 / elasticityResolution) + 0.0;
        change = *factor.elasticity * centre;
    }
    if (factor.value)
        factor.derivative = change / *factor.value + 0.0;
}

Findings rankFactors(std::vector<Factor> factors, const Quantity& quantity, double centre) {
    std::ranges::stable_sort(factors, std::greater(), [](const Factor& factor) {
        return factor.elasticity ? std::abs(*factor.elasticity) : -1;
    });
    const bool withGaps = std::ranges::any_of(factors, [](const Factor& factor) { return !factor.gap.empty(); });
    const Message kind = factors.front().element.transition() ? msg("Transition") : msg("Parameter");
    const Message title = msg("Sensitivity of %1", quantity.id);
    Table table{.id = "sensitivity",
                .title = msg("Ranking"),
                .columns = {kind, msg("Value"), msg("Elasticity"), msg("Derivative")},
                .note = msg("The elasticity is the percentage by which the quantity changes for each per cent that "
                            "the value rises.")};
    if (withGaps)
        table.columns.push_back(msg("Why there is no figure"));
    Chart chart{.id = "sensitivity", .title = title, .xLabel = kind, .yLabel = msg("Elasticity")};
    Series bars{.name = msg("Elasticity")};
    Data ranking = Data::List();
    const auto cell = [](std::optional<double> value) { return value ? Cell(*value) : Cell(); };
    for (const Factor& factor : factors) {
        table.rows.push_back(
            {{Message(factor.name), cell(factor.value), cell(factor.elasticity), cell(factor.derivative)},
             {.elements = {factor.element}}});
        if (withGaps)
            table.rows.back().cells.emplace_back(factor.gap);
        bars.samples.push_back(
            {.x = static_cast<double>(bars.samples.size()), .y = factor.elasticity, .note = factor.gap});
        chart.categories.emplace_back(factor.name);
        chart.categoryElements.push_back(factor.element);
        Data entry = Data::Object{{"name", factor.name},
                                  {"value", factor.value},
                                  {"elasticity", factor.elasticity},
                                  {"derivative", factor.derivative}};
        ranking.append(factor.gap.empty() ? entry : entry.add("error", factor.gap.str()));
    }
    chart.series = {std::move(bars)};
    return {.title = title,
            .summary = msg("%1 is %2.", quantity.label, centre),
            .tables = {std::move(table)},
            .charts = {std::move(chart)},
            .method = msg("Central differences with a relative step of %1, between solutions with a tolerance of %2. "
                          "Elasticities are rounded to multiples of %3.",
                          relativeStep, nudgedTolerance, elasticityResolution),
            .significantDigits = 4,
            .data = Data::Object{{"quantity", quantity.id}, {"value", centre}, {"ranking", ranking}}};
}

Result<Findings> rankSensitivities(const CompiledNet& net, const Request& request, const Job& job) {
    const auto quantities = resolveQuantities(
        net, "solve", request.has("of") ? std::vector{request.text("of")} : std::vector<std::string>());
    if (!quantities)
        return quantities.errors();
    const auto by = choiceOf(request, byOption());
    auto factors = by ? chooseFactors(net, *by) : by.errors();
    if (!factors)
        return factors.errors();
    const Quantity& quantity = quantities->front();

    // Point 0 is the net itself; each factor then has a point below and a point above.
    PointBatch batch{.analysis = findAnalysis("solve"), .options = {{"tolerance", {formatNumber(nudgedTolerance)}}}};
    batch.oneStateSpace = true;
    batch.order.resize(1 + 2 * factors->size());
    std::iota(batch.order.begin(), batch.order.end(), 0);
    Overrides measures = measuresFor({quantity});
    for (auto& measure : measures.measures)
        measure.second = flatFormula(net.source, measure.second).value();
    batch.netAt = [&](std::size_t point) {
        if (point == 0)
            return compileNet(net.source, measures);
        const double scale = point % 2 == 1 ? 1 - relativeStep : 1 + relativeStep;
        return compileNet(scaledNet(*net.source, (*factors)[(point - 1) / 2], scale), measures);
    };
    const std::vector<PointOutcome> outcomes = runPoints(batch, job);
    if (auto interruption = job.interruption())
        return *interruption;
    if (!outcomes.front()->ok())
        return outcomes.front()->errors();
    const auto sampleAt = [&](std::size_t point) {
        const Result<PointFigures>& outcome = *outcomes[point];
        Sample sample = outcome ? sampleOf(0, outcome->figure(quantity)) : Sample();
        sample.note = outcome ? msg("There is no value for %1 at this point.", quantity.id) : outcome.error().message;
        return sample;
    };
    const Sample centre = sampleAt(0);
    if (!centre.y)
        return Diagnostic{Status::NotApplicable,
                          msg("'%1' is undefined for this net. Choose another quantity.", quantity.id)};
    for (std::size_t i = 0; i < factors->size(); ++i)
        differentiate((*factors)[i], *centre.y, sampleAt(2 * i + 1), sampleAt(2 * i + 2));
    Findings findings = rankFactors(std::move(*factors), quantity, *centre.y);
    findings.warnings = outcomes.front()->value().warnings;
    return findings;
}

} // namespace

Analysis sensitivityAnalysis() {
    return {.name = "sensitivity",
            .title = msg("Sensitivity of a measure to the rates"),
            .description = msg("Finds how strongly a long-run figure responds to each parameter that sets only rates, "
                               "weights or delays, or to each transition's own rate or weight."),
            .examples = {"queue.tnet --of loss", "queue.tnet --of 'X{serve}' --by transitions"},
            .options = {{.name = "of",
                         .valueName = "QUANTITY",
                         .help = msg("A measure or a measure expression."),
                         .label = msg("Quantity"),
                         .type = OptionType::Quantity,
                         .defaultInWords = msg("the first measure, or else the first throughput")},
                        byOption()},
            .run = rankSensitivities};
}

} // namespace tangible
