#include "core/analysis/sweep/sweep_findings.h"

#include "core/analysis/sweep/best_figure.h"
#include "core/analysis/sweep/packed_points.h"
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

/// The points that have been computed or have failed. Rows and JSON are made from it on demand.
struct SweptPoints {
    struct Point {
        std::size_t index = 0; ///< In the grid.
        std::shared_ptr<const PackedPoint> packed{};
        std::shared_ptr<const Diagnostics> errors{}; ///< In place of `packed`.
    };

    SweepPlan plan;
    const SweepAbilities& abilities;
    std::vector<std::string> names;
    std::vector<Point> points{};

    [[nodiscard]] std::size_t size() const { return points.size(); }
    [[nodiscard]] bool failed(std::size_t at) const { return !points[at].packed; }
    [[nodiscard]] std::vector<double> values(std::size_t at) const { return plan.grid.point(points[at].index); }
    /// That of a failed point holds only why.
    [[nodiscard]] MeasuredValue figure(std::size_t at, std::size_t quantity) const {
        return failed(at) ? MeasuredValue{.note = points[at].errors->front().message}
                          : points[at].packed->figures[quantity];
    }
};

std::shared_ptr<const SweptPoints> sweptPoints(const SweepPlan& plan, const std::vector<PointOutcome>& outcomes,
                                               const std::optional<Diagnostic>& whyUndone) {
    auto swept = std::make_shared<SweptPoints>(SweptPoints{plan, sweepAbilitiesOf(plan.analysis), plan.grid.names()});
    const auto undone = whyUndone ? std::make_shared<const Diagnostics>(1, *whyUndone) : nullptr;
    PointPacker packer(plan.quantities, {});
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const PointOutcome& outcome = outcomes[i];
        if (!outcome && undone) {
            swept->points.push_back({.index = i, .errors = undone});
        } else if (outcome && !outcome->ok()) {
            swept->points.push_back({.index = i, .errors = std::make_shared<const Diagnostics>(outcome->errors())});
        } else if (outcome) {
            PointFigures point = **outcome;
            if (!point.packed)
                packer.pack(point);
            swept->points.push_back({i, point.packed});
        }
    }
    return swept;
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
Message whyMissing(const SweptPoints& swept, std::size_t at) {
    if (swept.failed(at))
        return swept.points[at].errors->front().message;
    std::vector<Message> reasons;
    for (std::size_t q = 0; q < swept.plan.quantities.size(); ++q)
        if (const MeasuredValue figure = swept.figure(at, q);
            !figure.value && !figure.note.empty() && (saysNothing(figure) || !standsApart(figure, swept.abilities)) &&
            std::ranges::count(reasons, figure.note) == 0)
            reasons.push_back(figure.note);
    return reasons.empty() ? Message() : Message::join(std::move(reasons), " ");
}

Row sweepRow(const SweptPoints& swept, std::size_t at) {
    Row row;
    for (const double value : swept.values(at))
        row.cells.push_back(figureCell(value, isWhole(value)));
    for (std::size_t q = 0; q < swept.plan.quantities.size(); ++q) {
        const MeasuredValue figure = swept.failed(at) ? MeasuredValue() : swept.figure(at, q);
        const bool count = swept.plan.quantities[q].isCount();
        if (count || swept.failed(at) || standsApart(figure, swept.abilities))
            row.cells.push_back(figureCell(figure.value, count));
        else
            row.add(figure);
        if (swept.abilities.intervalColumns)
            row.cells.insert(row.cells.end(), {figureCell(figure.low, count), figureCell(figure.high, count)});
    }
    return row;
}

Table sweepTable(const std::shared_ptr<const SweptPoints>& swept) {
    Table table{.id = "sweep",
                .title = msg("Points"),
                .columns = {swept->names.begin(), swept->names.end()},
                .everyRowAskedFor = true};
    for (const Quantity& quantity : swept->plan.quantities) {
        table.columns.push_back(quantity.isCount() ? quantity.label : Message(quantity.id));
        if (swept->abilities.intervalColumns)
            table.columns.insert(table.columns.end(), {msg("%1 (low)", quantity.id), msg("%1 (high)", quantity.id)});
    }
    const auto hasExact = [](const SweptPoints::Point& point) {
        return point.packed && point.packed->exact.size() > 0;
    };
    const std::size_t exactColumns = std::ranges::any_of(swept->points, hasExact) ? swept->plan.quantities.size() : 0;
    for (std::size_t q = 0; q < exactColumns; ++q)
        table.columns.push_back(msg("%1 (exact)", swept->plan.quantities[q].id));
    bool withGaps = false;
    for (std::size_t at = 0; at < swept->size() && !withGaps; ++at)
        withGaps = !whyMissing(*swept, at).empty();
    if (withGaps)
        table.columns.push_back(msg("Why there is no figure"));
    setRows(table, swept->size(), [swept, withGaps, exactColumns, hasExact](std::size_t at) {
        Row row = sweepRow(*swept, at);
        for (std::size_t q = 0; q < exactColumns; ++q)
            row.add(hasExact(swept->points[at]) ? swept->points[at].packed->exact[q] : MeasuredValue());
        if (withGaps)
            row.cells.emplace_back(whyMissing(*swept, at));
        return row;
    });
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

/// The points of each curve, by the values of all parameters but the first, in the order of the first.
using Curves = std::map<std::vector<double>, std::vector<std::pair<double, std::size_t>>>;

Curves curvesOf(const SweptPoints& swept) {
    Curves curves;
    for (std::size_t at = 0; at < swept.size(); ++at) {
        const std::vector<double> values = swept.values(at);
        curves[{values.begin() + 1, values.end()}].emplace_back(values.front(), at);
    }
    for (auto& curve : curves)
        std::ranges::sort(curve.second);
    return curves;
}

/// Beyond `mostSamples` a single curve is thinned. Those of a family are not, since they may be a heat map's rows.
Chart sweepChart(const SweptPoints& swept, const Curves& curves, std::size_t q, std::size_t mostSamples) {
    const SweepPlan& plan = swept.plan;
    const Quantity& quantity = plan.quantities[q];
    const std::vector<std::string>& names = swept.names;
    Chart chart{.id = quantity.id,
                .kind = Chart::Kind::Lines,
                .title = msg("%1 against %2", quantity.label, names.front()),
                .xLabel = names.front(),
                .yLabel = quantity.label,
                .levelLabel = names.size() == 2 ? Message(names[1]) : Message(),
                .logX = wantsLogAxis(plan.grid.axes.front())};
    for (const auto& [others, curve] : curves) {
        const auto& members = curve;
        Series series{.name = others.empty() ? quantity.label
                                             : describePoint(names, swept.values(members.front().second), 1)};
        if (others.size() == 1)
            series.level = others.front();
        const auto drawn =
            samplesToDraw(members.size(), curves.size() == 1 ? mostSamples : members.size(), [&](std::size_t i) {
                const MeasuredValue figure = swept.figure(members[i].second, q);
                return figure.value ? figure.value : figure.high ? figure.high : figure.low;
            });
        if (drawn.size() < members.size())
            chart.title = thinnedTitle(chart.title);
        series.samples.reserve(drawn.size());
        for (const std::size_t i : drawn) {
            const MeasuredValue figure = swept.figure(members[i].second, q);
            series.samples.push_back(sweepSample(members[i].first, figure, swept.abilities));
            if (!quantity.isCount() && !saysNothing(figure))
                weaken(chart.guarantee, figure.guarantee);
        }
        chart.series.push_back(std::move(series));
    }
    return chart;
}

void addSweepCharts(Findings& findings, const SweptPoints& swept, std::size_t mostSamples) {
    const std::size_t quantities = swept.plan.quantities.size();
    if (mostSamples == 0 || quantities == 0)
        return;
    const Curves curves = curvesOf(swept);
    const std::size_t charts =
        curves.size() > 1 ? std::clamp<std::size_t>(mostSamples / swept.size(), 1, quantities) : quantities;
    for (std::size_t q = 0; q < charts; ++q)
        findings.charts.push_back(sweepChart(swept, curves, q, mostSamples / quantities));
    if (charts < quantities)
        findings.warnings.push_back(warning(msg("With so many points, only the first %1 of %2 quantities have a chart. "
                                                "To chart another, show it first.",
                                                charts, quantities)));
}

Data parameterData(const std::vector<std::string>& names, const std::vector<double>& values) {
    Data parameters;
    for (std::size_t i = 0; i < names.size(); ++i)
        parameters.add(names[i], isWhole(values[i]) ? Data(static_cast<std::int64_t>(values[i])) : Data(values[i]));
    return parameters;
}

Data rowData(const SweptPoints& swept, std::size_t at) {
    Data row;
    row.add("parameters", parameterData(swept.names, swept.values(at)));
    if (swept.failed(at))
        return row.add("error", describe(*swept.points[at].errors));
    const Data data = swept.points[at].packed->data.unpacked();
    if (const auto* members = std::get_if<Data::Object>(&data.value()))
        for (const auto& [key, value] : *members)
            row.add(key, value);
    return row;
}

/// Such as "N = 2; N = 3", cut short if there are many.
Message describeRivals(const SweptPoints& swept, const std::vector<std::size_t>& rivals) {
    constexpr std::size_t mostNamed = 3;
    std::vector<Message> named;
    for (std::size_t i = 0; i < std::min(rivals.size(), mostNamed); ++i)
        named.push_back(describePoint(swept.names, swept.values(rivals[i]), 0));
    const Message list = Message::join(std::move(named), "; ");
    return rivals.size() > mostNamed ? msg("%1 and %2 more", list, rivals.size() - mostNamed) : list;
}

void addBestPoint(Findings& findings, const SweptPoints& swept) {
    const SweepPlan& plan = swept.plan;
    const std::vector<std::string>& names = swept.names;
    const Quantity& quantity = plan.quantities.front();
    const Best wanted = plan.best == "max" ? Best::Greatest : Best::Least;
    std::vector<MeasuredValue> figures;
    figures.reserve(swept.size());
    for (std::size_t at = 0; at < swept.size(); ++at)
        figures.push_back(swept.figure(at, 0));
    const auto found = findBestFigure(figures, wanted);
    if (!found)
        return;
    const MeasuredValue& figure = figures[found->best];
    const Message where = describePoint(names, swept.values(found->best), 0);
    const Message shown = figureText(figure, findings.significantDigits);
    std::vector<Message> sentences{
        findings.summary, wanted == Best::Greatest ? msg("%1 is greatest at %2: %3.", quantity.label, where, shown)
                                                   : msg("%1 is least at %2: %3.", quantity.label, where, shown)};
    if (!found->rivals.empty()) {
        sentences.push_back(msg("The figures cannot tell %1 from %2.", where, describeRivals(swept, found->rivals)));
        findings.warnings.push_back(warning(msg("The best point is not certain. %1", sentences.back())));
    }
    if (const auto missing = std::ranges::count_if(figures, saysNothing); missing > 0)
        sentences.push_back(msg("Points that have no figure to compare: %1.", missing));
    findings.summary = Message::join(std::move(sentences), " ");
    if (!findings.charts.empty())
        markBestSample(findings.charts.front(), wanted);
    Data rivals = Data::List();
    for (const std::size_t rival : found->rivals)
        rivals.append(parameterData(names, swept.values(rival)));
    findings.data.add("best", Data::Object{{"parameters", parameterData(names, swept.values(found->best))},
                                           {"quantity", quantity.id},
                                           {"value", valueData(figure)},
                                           {"interval", intervalData(figure)},
                                           {"rivals", std::move(rivals)}});
}

/// Each different warning once, with the first point that gave it.
Diagnostics pointWarnings(const SweptPoints& swept, const std::vector<PointOutcome>& outcomes) {
    constexpr std::size_t mostWarnings = 20;
    Diagnostics warnings;
    std::set<std::string> seen;
    for (std::size_t at = 0; at < swept.size(); ++at)
        if (!swept.failed(at))
            for (const Diagnostic& given : outcomes[swept.points[at].index].value()->warnings)
                if (warnings.size() < mostWarnings && seen.insert(given.message.str()).second)
                    warnings.push_back(
                        warning(msg("At %1: %2", describePoint(swept.names, swept.values(at), 0), given.message)));
    return warnings;
}

} // namespace

Findings findingsOfPoints(const SweepPlan& plan, const std::vector<PointOutcome>& outcomes,
                          const std::optional<Diagnostic>& whyUndone, Wanted wanted) {
    const std::shared_ptr<const SweptPoints> swept = sweptPoints(plan, outcomes, whyUndone);
    Findings findings{.title = msg("Sweep of %1", join(swept->names, ", ")), .method = plan.method};
    std::size_t computed = 0;
    for (const PointOutcome& outcome : outcomes) {
        if (!outcome || !outcome->ok())
            continue;
        const PointFigures& point = **outcome;
        const int digits = point.significantDigits;
        findings.significantDigits = computed++ == 0 ? digits : std::min(findings.significantDigits, digits);
        if (point.guarantee)
            weaken(findings.guarantee, *point.guarantee);
    }
    if (wanted.data)
        findings.data.add("rows",
                          Data::lazyList(swept->size(), [swept](std::size_t at) { return rowData(*swept, at); }));
    if (findings.guarantee)
        findings.data.add("guarantee", keyOf(*findings.guarantee));
    findings.summary = msg("Points computed: %1 of %2.", computed, outcomes.size());
    findings.tables = {sweepTable(swept)};
    findings.warnings = pointWarnings(*swept, outcomes);
    addSweepCharts(findings, *swept, wanted.chartSamples);
    if (!plan.best.empty() && !plan.quantities.empty())
        addBestPoint(findings, *swept);
    if (computed < swept->size())
        findings.warnings.push_back(
            warning(msg("Points with no figures: %1. Each one's row says why.", swept->size() - computed)));
    return findings;
}

Findings sweepFindings(const SweepPlan& plan, const std::vector<PointOutcome>& outcomes) {
    return findingsOfPoints(plan, outcomes, {}, {});
}

} // namespace tangible
