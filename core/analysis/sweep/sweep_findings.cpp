#include "core/analysis/sweep/sweep_findings.h"

#include "core/analysis/sweep/experiment.h"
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

    [[nodiscard]] Sample sample(const Quantity& quantity) const {
        if (!outcome->ok())
            return {.x = values.front(), .note = outcome->error().message};
        Sample found = quantity.read((*outcome)->data);
        found.x = values.front();
        if (!found.y && !found.low && !found.high)
            found.note = msg("There is no value for %1 at this point.", quantity.id);
        return found;
    }
};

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

struct SweepColumn {
    const Quantity* quantity = nullptr;
    std::optional<double> Sample::*part = nullptr;
    Message heading{};
};

std::vector<SweepColumn> sweepColumns(const SweepPlan& plan) {
    std::vector<SweepColumn> columns;
    for (const Quantity& quantity : plan.quantities) {
        columns.push_back({&quantity, &Sample::y, quantity.isCount() ? quantity.label : Message(quantity.id)});
        if (plan.analysis == "bounds" || plan.analysis == "simulate") {
            columns.push_back({&quantity, &Sample::low, msg("%1 (low)", quantity.id)});
            columns.push_back({&quantity, &Sample::high, msg("%1 (high)", quantity.id)});
        }
    }
    return columns;
}

Table sweepTable(const SweepPlan& plan, const std::vector<SweptPoint>& points, bool withGaps) {
    const std::vector<std::string> names = plan.grid.names();
    const std::vector<SweepColumn> columns = sweepColumns(plan);
    Table table{.id = "sweep", .title = msg("Points"), .columns = {names.begin(), names.end()}};
    for (const SweepColumn& column : columns)
        table.columns.push_back(column.heading);
    if (withGaps)
        table.columns.push_back(msg("Why there is no figure"));
    for (const SweptPoint& point : points) {
        std::vector<Cell>& cells = table.rows.emplace_back().cells;
        for (const double value : point.values)
            cells.push_back(figureCell(value, isWhole(value)));
        for (const SweepColumn& column : columns)
            cells.push_back(figureCell(point.sample(*column.quantity).*column.part, column.quantity->isCount()));
        if (withGaps)
            cells.emplace_back(point.outcome->ok() ? Message() : point.outcome->error().message);
    }
    return table;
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

Chart sweepChart(const SweepPlan& plan, const Quantity& quantity, const std::vector<SweptPoint>& points) {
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
        for (const SweptPoint* point : members)
            series.samples.push_back(point->sample(quantity));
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

void addBestPoint(Findings& findings, const SweepPlan& plan, const std::vector<SweptPoint>& points) {
    const Quantity& quantity = plan.quantities.front();
    const bool greatest = plan.best == "max";
    const SweptPoint* best = nullptr;
    double figure = 0;
    for (const SweptPoint& point : points) {
        const std::optional<double> y = point.sample(quantity).y;
        if (y && (!best || (greatest ? *y > figure : *y < figure))) {
            best = &point;
            figure = *y;
        }
    }
    if (!best)
        return;
    const Message where = describePoint(plan.grid.names(), best->values, 0);
    const std::string shown = formatNumber(figure, findings.significantDigits);
    findings.summary =
        Message::join({findings.summary, greatest ? msg("%1 is greatest at %2: %3.", quantity.label, where, shown)
                                                  : msg("%1 is least at %2: %3.", quantity.label, where, shown)},
                      " ");
    markBestSample(findings.charts.front(), greatest ? Best::Greatest : Best::Least);
    findings.data.add("best", Data::Object{{"parameters", parameterData(plan.grid.names(), best->values)},
                                           {"quantity", quantity.id},
                                           {"value", figure}});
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
    Findings findings{.title = msg("Sweep of %1", join(names, ", ")), .method = plan.method};
    std::vector<SweptPoint> points;
    std::size_t computed = 0;
    Data rows = Data::List();
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (!outcomes[i])
            continue;
        points.push_back({plan.grid.point(i), &*outcomes[i]});
        rows.append(rowData(names, points.back()));
        if (const Result<PointFigures>& outcome = *outcomes[i]) {
            const int digits = outcome->significantDigits;
            findings.significantDigits = computed++ == 0 ? digits : std::min(findings.significantDigits, digits);
        }
    }
    findings.data.add("rows", std::move(rows));
    findings.summary = msg("Points computed: %1 of %2.", computed, outcomes.size());
    findings.tables = {sweepTable(plan, points, computed < points.size())};
    for (const Quantity& quantity : plan.quantities)
        findings.charts.push_back(sweepChart(plan, quantity, points));
    if (!plan.best.empty() && !plan.quantities.empty())
        addBestPoint(findings, plan, points);
    findings.warnings = pointWarnings(names, points);
    if (computed < points.size())
        findings.warnings.push_back(
            warning(msg("Points with no figures: %1. Each one's row says why.", points.size() - computed)));
    return findings;
}

} // namespace tangible
