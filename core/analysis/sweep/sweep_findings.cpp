#include "core/analysis/sweep/sweep_findings.h"

#include "core/analysis/sweep/best_figure.h"
#include "core/analysis/sweep/sweep_abilities.h"
#include "core/results/measured_data.h"
#include "core/results/measured_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace tangible {
namespace {

/// A point that has been computed or has failed.
struct SweptPoint {
    std::vector<double> values{};
    const Result<PointFigures>* outcome = nullptr;
    std::vector<MeasuredValue> figures{}; ///< For each quantity of the plan. Those of a failed point hold only why.
};

SweptPoint sweptPoint(const SweepPlan& plan, std::size_t index, const Result<PointFigures>& outcome) {
    SweptPoint point{plan.grid.point(index), &outcome};
    for (const Quantity& quantity : plan.quantities)
        point.figures.push_back(outcome ? outcome->figure(quantity) : MeasuredValue{.note = outcome.error().message});
    return point;
}

bool saysNothing(const MeasuredValue& figure) {
    return !figure.value && !figure.low && !figure.high;
}

/// Whether the interval is a result of its own, as bounds are, and says nothing of the value's accuracy.
bool standsApart(const MeasuredValue& figure, const SweepAbilities& abilities) {
    return abilities.intervalColumns && figure.guarantee != Guarantee::Statistical;
}

void weaken(std::optional<Guarantee>& weakest, Guarantee other) {
    weakest = std::max(weakest.value_or(other), other);
}

bool isWhole(double value) {
    return value == std::floor(value) && std::abs(value) < 1e15;
}

/// Such as "N = 2, mu = 0.5", from the parameter `first` on.
Message describePoint(const std::vector<std::string>& names, const std::vector<double>& values, std::size_t first) {
    std::vector<Message> parts;
    for (std::size_t i = first; i < names.size(); ++i)
        parts.emplace_back(names[i] + " = " + formatNumber(values[i], 12));
    return Message::join(std::move(parts));
}

Cell figureCell(std::optional<double> value, bool count) {
    if (!value)
        return {};
    return count ? Cell(static_cast<std::int64_t>(*value)) : Cell(*value);
}

/// Why figures of the point are missing, each reason once. Empty if none is.
Message whyMissing(const SweptPoint& point, const SweepAbilities& abilities) {
    if (!point.outcome->ok())
        return point.outcome->error().message;
    std::vector<Message> reasons;
    for (const MeasuredValue& figure : point.figures)
        if (!figure.value && !figure.note.empty() && (saysNothing(figure) || !standsApart(figure, abilities)) &&
            std::ranges::count(reasons, figure.note) == 0)
            reasons.push_back(figure.note);
    return reasons.empty() ? Message() : Message::join(std::move(reasons), " ");
}

bool hasExactBeside(const std::vector<SweptPoint>& points) {
    return std::ranges::any_of(
        points, [](const SweptPoint& point) { return point.outcome->ok() && !(*point.outcome)->exact.empty(); });
}

MeasuredValue exactFigure(const SweptPoint& point, const Quantity& quantity) {
    if (!point.outcome->ok() || (*point.outcome)->exact.empty())
        return {};
    return PointFigures{.values = (*point.outcome)->exact}.figure(quantity);
}

Row sweepRow(const SweepPlan& plan, const SweepAbilities& abilities, const SweptPoint& point) {
    Row row;
    for (const double value : point.values)
        row.cells.push_back(figureCell(value, isWhole(value)));
    for (std::size_t q = 0; q < plan.quantities.size(); ++q) {
        const MeasuredValue& figure = point.figures[q];
        const bool count = plan.quantities[q].isCount();
        if (count || !point.outcome->ok() || standsApart(figure, abilities))
            row.cells.push_back(figureCell(figure.value, count));
        else
            row.add(figure);
        if (abilities.intervalColumns)
            row.cells.insert(row.cells.end(), {figureCell(figure.low, count), figureCell(figure.high, count)});
    }
    return row;
}

Table sweepTable(const SweepPlan& plan, const SweepAbilities& abilities, const std::vector<SweptPoint>& points) {
    const std::vector<std::string> names = plan.grid.names();
    Table table{.id = "sweep", .title = msg("Points"), .columns = {names.begin(), names.end()}};
    for (const Quantity& quantity : plan.quantities) {
        table.columns.push_back(quantity.isCount() ? quantity.label : Message(quantity.id));
        if (abilities.intervalColumns)
            table.columns.insert(table.columns.end(), {msg("%1 (low)", quantity.id), msg("%1 (high)", quantity.id)});
    }
    const bool withExact = hasExactBeside(points);
    for (std::size_t q = 0; withExact && q < plan.quantities.size(); ++q)
        table.columns.push_back(msg("%1 (exact)", plan.quantities[q].id));
    const bool withGaps =
        std::ranges::any_of(points, [&](const SweptPoint& point) { return !whyMissing(point, abilities).empty(); });
    if (withGaps)
        table.columns.push_back(msg("Why there is no figure"));
    for (const SweptPoint& point : points) {
        table.rows.push_back(sweepRow(plan, abilities, point));
        for (std::size_t q = 0; withExact && q < plan.quantities.size(); ++q)
            table.rows.back().add(exactFigure(point, plan.quantities[q]));
        if (withGaps)
            table.rows.back().cells.emplace_back(whyMissing(point, abilities));
    }
    return table;
}

Sample sweepSample(double x, const MeasuredValue& figure, const SweepAbilities& abilities) {
    if (saysNothing(figure))
        return {.x = x, .note = figure.note};
    return standsApart(figure, abilities) ? Sample{x, figure.value, figure.low, figure.high} : sampleOf(x, figure);
}

/// Whether the first parameter's values are positive, span two decades or more, and rise in equal ratios.
bool wantsLogAxis(const SweepAxis& axis) {
    const auto& steps = axis.steps;
    if (steps.size() < 3 || std::ranges::any_of(steps, [](const auto& step) { return step[0] <= 0; }))
        return false;
    const double span = std::log10(steps.back()[0] / steps.front()[0]);
    for (std::size_t i = 1; i < steps.size(); ++i)
        if (std::abs(std::log10(steps[i][0] / steps[i - 1][0]) - span / static_cast<double>(steps.size() - 1)) > 1e-6)
            return false;
    return std::abs(span) >= 2;
}

Chart sweepChart(const SweepPlan& plan, const SweepAbilities& abilities, std::size_t q,
                 const std::vector<SweptPoint>& points) {
    const Quantity& quantity = plan.quantities[q];
    const std::vector<std::string> names = plan.grid.names();
    Chart chart{.id = quantity.id,
                .kind = Chart::Kind::Lines,
                .title = msg("%1 against %2", quantity.label, names.front()),
                .xLabel = names.front(),
                .yLabel = quantity.label,
                .levelLabel = names.size() == 2 ? Message(names[1]) : Message(),
                .logX = wantsLogAxis(plan.grid.axes.front())};
    std::map<std::vector<double>, std::vector<const SweptPoint*>> family;
    for (const SweptPoint& point : points)
        family[{point.values.begin() + 1, point.values.end()}].push_back(&point);
    for (const auto& [others, members] : family) {
        Series series{.name = others.empty() ? quantity.label : describePoint(names, members.front()->values, 1)};
        if (others.size() == 1)
            series.level = others.front();
        for (const SweptPoint* point : members) {
            const MeasuredValue& figure = point->figures[q];
            series.samples.push_back(sweepSample(point->values.front(), figure, abilities));
            if (!quantity.isCount() && !saysNothing(figure))
                weaken(chart.guarantee, figure.guarantee);
        }
        std::ranges::stable_sort(series.samples, {}, &Sample::x);
        chart.series.push_back(std::move(series));
    }
    return chart;
}

Data parameterData(const std::vector<std::string>& names, const std::vector<double>& values) {
    Data parameters;
    for (std::size_t i = 0; i < names.size(); ++i)
        parameters.add(names[i], isWhole(values[i]) ? Data(static_cast<std::int64_t>(values[i])) : Data(values[i]));
    return parameters;
}

Data rowData(const std::vector<std::string>& names, const SweptPoint& point) {
    Data row;
    row.add("parameters", parameterData(names, point.values));
    if (!point.outcome->ok())
        return row.add("error", point.outcome->message());
    if (const auto* members = std::get_if<Data::Object>(&(*point.outcome)->data.value()))
        for (const auto& [key, value] : *members)
            row.add(key, value);
    return row;
}

/// Such as "N = 2; N = 3", cut short if there are many.
Message describeRivals(const std::vector<std::string>& names, const std::vector<SweptPoint>& points,
                       const std::vector<std::size_t>& rivals) {
    constexpr std::size_t mostNamed = 3;
    std::vector<Message> named;
    for (std::size_t i = 0; i < std::min(rivals.size(), mostNamed); ++i)
        named.push_back(describePoint(names, points[rivals[i]].values, 0));
    const Message list = Message::join(std::move(named), "; ");
    return rivals.size() > mostNamed ? msg("%1 and %2 more", list, rivals.size() - mostNamed) : list;
}

void addBestPoint(Findings& findings, const SweepPlan& plan, const std::vector<SweptPoint>& points) {
    const std::vector<std::string> names = plan.grid.names();
    const Quantity& quantity = plan.quantities.front();
    const Best wanted = plan.best == "max" ? Best::Greatest : Best::Least;
    std::vector<MeasuredValue> figures;
    for (const SweptPoint& point : points)
        figures.push_back(point.figures.front());
    const auto found = findBestFigure(figures, wanted);
    if (!found)
        return;
    const MeasuredValue& figure = figures[found->best];
    const Message where = describePoint(names, points[found->best].values, 0);
    const Message shown = figureText(figure, findings.significantDigits);
    std::vector<Message> sentences{
        findings.summary, wanted == Best::Greatest ? msg("%1 is greatest at %2: %3.", quantity.label, where, shown)
                                                   : msg("%1 is least at %2: %3.", quantity.label, where, shown)};
    if (!found->rivals.empty()) {
        sentences.push_back(
            msg("The figures cannot tell %1 from %2.", where, describeRivals(names, points, found->rivals)));
        findings.warnings.push_back(warning(msg("The best point is not certain. %1", sentences.back())));
    }
    if (const auto missing = std::ranges::count_if(figures, saysNothing); missing > 0)
        sentences.push_back(msg("Points that have no figure to compare: %1.", missing));
    findings.summary = Message::join(std::move(sentences), " ");
    markBestSample(findings.charts.front(), wanted);
    Data rivals = Data::List();
    for (const std::size_t rival : found->rivals)
        rivals.append(parameterData(names, points[rival].values));
    findings.data.add("best", Data::Object{{"parameters", parameterData(names, points[found->best].values)},
                                           {"quantity", quantity.id},
                                           {"value", valueData(figure)},
                                           {"interval", intervalData(figure)},
                                           {"rivals", std::move(rivals)}});
}

/// Each different warning once, with the first point that gave it.
Diagnostics pointWarnings(const std::vector<std::string>& names, const std::vector<SweptPoint>& points) {
    constexpr std::size_t mostWarnings = 20;
    Diagnostics warnings;
    std::set<std::string> seen;
    for (const SweptPoint& point : points)
        if (point.outcome->ok())
            for (const Diagnostic& given : (*point.outcome)->warnings)
                if (warnings.size() < mostWarnings && seen.insert(given.message.str()).second)
                    warnings.push_back(warning(msg("At %1: %2", describePoint(names, point.values, 0), given.message)));
    return warnings;
}

} // namespace

Findings sweepFindings(const SweepPlan& plan, const std::vector<PointOutcome>& outcomes) {
    const std::vector<std::string> names = plan.grid.names();
    const SweepAbilities& abilities = sweepAbilitiesOf(plan.analysis);
    Findings findings{.title = msg("Sweep of %1", join(names, ", ")), .method = plan.method};
    std::vector<SweptPoint> points;
    std::size_t computed = 0;
    Data rows = Data::List();
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (!outcomes[i])
            continue;
        points.push_back(sweptPoint(plan, i, *outcomes[i]));
        rows.append(rowData(names, points.back()));
        if (const Result<PointFigures>& outcome = *outcomes[i]) {
            const int digits = outcome->significantDigits;
            findings.significantDigits = computed++ == 0 ? digits : std::min(findings.significantDigits, digits);
            if (outcome->guarantee)
                weaken(findings.guarantee, *outcome->guarantee);
        }
    }
    findings.data.add("rows", std::move(rows));
    if (findings.guarantee)
        findings.data.add("guarantee", keyOf(*findings.guarantee));
    findings.summary = msg("Points computed: %1 of %2.", computed, outcomes.size());
    findings.tables = {sweepTable(plan, abilities, points)};
    for (std::size_t q = 0; q < plan.quantities.size(); ++q)
        findings.charts.push_back(sweepChart(plan, abilities, q, points));
    findings.warnings = pointWarnings(names, points);
    if (!plan.best.empty() && !plan.quantities.empty())
        addBestPoint(findings, plan, points);
    if (computed < points.size())
        findings.warnings.push_back(
            warning(msg("Points with no figures: %1. Each one's row says why.", points.size() - computed)));
    return findings;
}

} // namespace tangible
