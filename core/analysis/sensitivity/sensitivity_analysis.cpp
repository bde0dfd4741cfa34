#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/sensitivity/factor.h"
#include "core/engines/choices.h"
#include "core/engines/steady_state.h"
#include "core/results/measured_data.h"
#include "core/results/measured_text.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

OptionSpec byOption() {
    return {.name = "by",
            .valueName = "WHAT",
            .help = msg("What to rank."),
            .label = msg("Rank"),
            .type = OptionType::Choice,
            .choices = {{"parameters", msg("Parameters")}, {"transitions", msg("Transitions")}},
            .defaultInWords = msg("the parameters, if there are any")};
}

/// A measure of `net`, if it is no count.
struct Subject {
    Quantity quantity;
    CompiledNet net;
    std::optional<std::size_t> measure{};
};

Result<Subject> subjectOf(const CompiledNet& net, const Request& request) {
    const auto quantities = resolveQuantities(
        net, "solve", request.has("of") ? std::vector{request.text("of")} : std::vector<std::string>());
    if (!quantities)
        return quantities.errors();
    if (quantities->empty())
        return Diagnostic{Status::NotApplicable,
                          msg("There is nothing to rank. Use a parameter in a rate or a weight.")};
    Quantity quantity = quantities->front();
    if (!quantity.isCount() && quantity.key != keyOf(QuantityKind::Measure))
        quantity = {quantity.id, quantity.label, keyOf(QuantityKind::Measure), "(" + quantity.id + ")", true};
    auto compiled = compileNet(net.source, measuresFor({quantity}));
    if (!compiled)
        return compiled.errors();
    Subject subject{quantity, std::move(*compiled)};
    const std::vector<CompiledMeasure>& measures = subject.net.measures;
    if (const auto at = std::ranges::find(measures, quantity.member, &CompiledMeasure::name); at != measures.end())
        subject.measure = static_cast<std::size_t>(at - measures.begin());
    return subject;
}

Result<Factors> chooseFactors(const CompiledNet& net, const std::string& by) {
    Factors factors = by == "transitions" ? transitionFactors(net) : parameterFactors(net);
    if (by.empty() && std::ranges::none_of(factors.smooth, &Factor::setsSpeed))
        factors.smooth = transitionFactors(net).smooth;
    if (factors.smooth.empty() && factors.counting.empty())
        return Diagnostic{Status::NotApplicable,
                          msg("There is nothing to rank. Use a parameter in a rate or a weight.")};
    for (Factor& factor : factors.smooth)
        if (factor.value == 0.0)
            factor.response = {.guarantee = Guarantee::Estimated,
                               .note = msg("Its value is 0, so a relative change has no effect.")};
    return factors;
}

/// A parameter that stands only in measures is ranked if it moves this one. If it does so in steps, as a threshold
/// does, it counts.
void sortOutMeasureParameters(Factors& factors) {
    std::erase_if(factors.smooth, [&](const Factor& factor) {
        if (factor.setsSpeed || !factor.response)
            return false;
        if (factor.response->note == notSmoothNote())
            factors.counting.push_back({factor.element, factor.name, factor.value});
        return factor.response->value == 0.0 || factor.response->note == notSmoothNote();
    });
}

MeasuredValue dividedBy(MeasuredValue measured, std::optional<double> divisor) {
    if (!measured.value || !divisor || *divisor == 0)
        return {.guarantee = measured.guarantee, .note = measured.note};
    const Enclosure quotient = Enclosure(*measured.low, *measured.high) / *divisor;
    return {*measured.value / *divisor + 0.0, quotient.low, quotient.high, measured.guarantee};
}

Cell valueCell(const Factor& factor) {
    return factor.value ? Cell(*factor.value) : Cell();
}

void addGapColumn(Table& table, const std::vector<Factor>& factors) {
    if (std::ranges::all_of(factors, [](const Factor& factor) { return factor.response->note.empty(); }))
        return;
    table.columns.push_back(msg("Why there is no figure"));
    for (std::size_t i = 0; i < factors.size(); ++i)
        table.rows[i].cells.emplace_back(factors[i].response->note);
}

Data withError(Data entry, const Factor& factor) {
    return factor.response->note.empty() ? entry : entry.add("error", factor.response->note.str());
}

void addRanking(Findings& findings, std::vector<Factor> factors, double centre) {
    std::ranges::stable_sort(
        factors, std::greater(), [](const Factor& factor) { // Rounded, so that equals keep their order.
            return factor.response->value ? static_cast<float>(std::abs(*factor.response->value)) : -1;
        });
    const Message kind =
        !factors.empty() && factors.front().element.transition() ? msg("Transition") : msg("Parameter");
    Table table{.id = "sensitivity",
                .title = msg("Ranking"),
                .columns = {kind, msg("Value"), msg("Elasticity"), msg("Derivative")},
                .note = msg("The elasticity is the percentage by which the quantity changes for each per cent that "
                            "the value rises.")};
    Chart chart{.id = "sensitivity",
                .title = findings.title,
                .xLabel = kind,
                .yLabel = msg("Elasticity"),
                .series = {{msg("Elasticity")}},
                .guarantee = Guarantee::Estimated};
    Data ranking = Data::List();
    for (const Factor& factor : factors) {
        const MeasuredValue elasticity = dividedBy(*factor.response, centre);
        const MeasuredValue derivative = dividedBy(*factor.response, factor.value);
        table.rows.emplace_back(Row{{Message(factor.name), valueCell(factor)}, {{factor.element}}})
            .add(elasticity)
            .add(derivative);
        chart.series[0].samples.push_back(sampleOf(static_cast<double>(chart.categories.size()), elasticity));
        chart.categories.emplace_back(factor.name);
        chart.categoryElements.push_back(factor.element);
        const Data intervals =
            Data::Object{{"elasticity", intervalData(elasticity)}, {"derivative", intervalData(derivative)}};
        ranking.append(withError(Data::Object{{"name", factor.name},
                                              {"value", factor.value},
                                              {"elasticity", valueData(elasticity)},
                                              {"derivative", valueData(derivative)},
                                              {"intervals", intervals}},
                                 factor));
    }
    addGapColumn(table, factors);
    findings.data.add("ranking", std::move(ranking));
    if (factors.empty())
        return;
    findings.tables.push_back(std::move(table));
    findings.charts.push_back(std::move(chart));
}

void addDifferences(Findings& findings, const std::vector<Factor>& factors) {
    Table table{.id = "differences",
                .title = msg("Parameters that count"),
                .columns = {msg("Parameter"), msg("Value"), msg("Change for one more")},
                .note = msg("These count tokens, servers or copies, or set a threshold. They have no derivative, so "
                            "they are not ranked.")};
    Data differences = Data::List();
    for (const Factor& factor : factors) {
        table.rows.emplace_back(Row{{Message(factor.name), valueCell(factor)}, {{factor.element}}})
            .add(*factor.response);
        differences.append(
            withError(Data::Object{{"name", factor.name},
                                   {"value", factor.value},
                                   {"difference", valueData(*factor.response)},
                                   {"intervals", Data::Object{{"difference", intervalData(*factor.response)}}}},
                      factor));
    }
    addGapColumn(table, factors);
    findings.data.add("differences", std::move(differences));
    if (!factors.empty())
        findings.tables.push_back(std::move(table));
}

Message describeDerivatives(bool byAdjoint, bool byDifferences) {
    const Message adjoint = msg("The derivatives come from one solution of the adjoint equations.");
    const Message differences =
        msg("Central differences stand in where those equations do not reach, as with fixed delays.");
    return !byDifferences ? adjoint
           : byAdjoint    ? Message::join({adjoint, differences}, " ")
                          : msg("The derivatives come from central differences.");
}

Result<Findings> rankSensitivities(const CompiledNet& asked, const Request& request, const Job& job) {
    const auto subject = subjectOf(asked, request);
    const auto by = subject ? choiceOf(request, byOption()) : subject.errors();
    auto factors = by ? chooseFactors(subject->net, *by) : by.errors();
    auto solution =
        factors ? SteadyStateSolver().solve(subject->net, {.tolerance = baselineTolerance}, job) : factors.errors();
    if (!solution)
        return solution.errors();
    const Quantity& quantity = subject->quantity;
    solution->measured.values.addCount("tangible", solution->tangible);
    const Baseline baseline{*quantity.in(solution->measured.values), solution->tangible};
    if (!baseline.value.value)
        return Diagnostic{
            Status::NotApplicable,
            msg("'%1' is undefined for this net, or too small to be known. Choose another quantity.", quantity.id)};

    const auto byAdjoint =
        subject->measure ? respondByAdjoint(subject->net, *subject->measure, solution->figures.terms, *factors, job)
                         : false;
    if (!byAdjoint)
        return byAdjoint.errors();
    sortOutMeasureParameters(*factors);
    const bool byDifferences =
        !std::ranges::all_of(factors->smooth, [](const Factor& factor) { return factor.response.has_value(); });
    if (const auto responded = respondByDifferences(subject->net, quantity, baseline, *factors, job); !responded)
        return responded.errors();

    Findings findings{.title = msg("Sensitivity of %1", quantity.id),
                      .summary = msg("%1 is %2.", quantity.label, figureText(baseline.value, 6)),
                      .method = describeDerivatives(*byAdjoint, byDifferences),
                      .significantDigits = 5,
                      .data = Data::Object{{"quantity", quantity.id}, {"value", valueData(baseline.value)}},
                      .guarantee = Guarantee::Estimated};
    // That a figure misses so close a tolerance is no news: each response has its own interval.
    if (const auto checked = checkChoices(subject->net, job, findings.warnings); !checked)
        return checked.errors();
    addRanking(findings, std::move(factors->smooth), *baseline.value.value);
    addDifferences(findings, factors->counting);
    findings.data.add("guarantee", keyOf(Guarantee::Estimated));
    return findings;
}

} // namespace

Analysis sensitivityAnalysis() {
    return {.name = "sensitivity",
            .title = msg("Sensitivity of a measure to the rates"),
            .description = msg("Finds how strongly a long-run figure responds to each parameter, or to each "
                               "transition's own rate or weight."),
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
