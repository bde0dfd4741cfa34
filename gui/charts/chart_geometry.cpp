#include "core/output/cell_text.h"
#include "core/support/text.h"
#include "gui/charts/chart_drawing.h"
#include "gui/support/strings.h"

#include <QFontMetrics>

#include <algorithm>
#include <cmath>
#include <set>

namespace tangible::gui {
namespace {

/// From the least to the greatest value, with a margin.
Extent paddedExtent(const std::vector<double>& values, bool logarithmic, double margin) {
    if (values.empty())
        return logarithmic ? Extent{0.1, 10} : Extent{};
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    const double lower = logarithmic ? std::log(*least) : *least;
    const double upper = logarithmic ? std::log(*most) : *most;
    double pad = (upper - lower) * margin;
    // Rounding noise on a constant curve must not be magnified into a shape.
    if (*most - *least <= 1e-6 * std::abs(*most))
        pad = logarithmic || upper == 0 ? 1 : std::abs(upper) / 10;
    if (!logarithmic)
        return {lower - pad, upper + pad};
    // The axis needs a positive lower end and a finite ratio of its ends, also for a figure near the least double.
    constexpr double mostLogarithms = 700;
    const double top = std::min(upper + pad, std::max(upper + 1, lower + mostLogarithms));
    return {std::exp(std::max({lower - pad, top - mostLogarithms, -mostLogarithms})), std::exp(top)};
}

void addHeatMapGrid(const Chart& chart, ChartGrid& grid) {
    std::set<double> columns;
    for (const Series& series : chart.series) {
        grid.rowLabels << (series.level ? qs(formatNumber(*series.level, 4)) : chartText(series.name));
        for (const Sample& sample : series.samples)
            if (std::isfinite(sample.x))
                columns.insert(sample.x);
    }
    grid.columns.assign(columns.begin(), columns.end());
    for (const double x : columns)
        grid.keyLabels << qs(formatNumber(x, 4));
}

} // namespace

QString chartText(const Message& text) {
    return qs(printable(translated(text).simplified().toStdString()));
}

bool hasCategories(const Chart& chart) {
    return chart.kind == Chart::Kind::Bars || chart.kind == Chart::Kind::Intervals;
}

std::optional<double> drawable(std::optional<double> value, bool logarithmic) {
    return value && std::isfinite(*value) && (!logarithmic || *value > 0) ? value : std::nullopt;
}

double keyOf(const Chart& chart, const ChartGrid& grid, std::size_t series, const Sample& sample) {
    if (chart.kind == Chart::Kind::HeatMap)
        return static_cast<double>(std::lower_bound(grid.columns.begin(), grid.columns.end(), sample.x) -
                                   grid.columns.begin());
    if (!hasCategories(chart))
        return sample.x;
    const double share = (static_cast<double>(series) + 0.5) / static_cast<double>(chart.series.size());
    return sample.x + (share - 0.5) * 0.8;
}

ChartGrid gridOf(const Chart& chart, const ChartLook& look) {
    ChartGrid grid;
    if (chart.kind == Chart::Kind::HeatMap)
        addHeatMapGrid(chart, grid);
    if (!hasCategories(chart))
        return grid;
    const QFontMetrics metrics(look.font);
    int widest = 0;
    for (const Message& category : chart.categories) {
        grid.keyLabels << chartText(category);
        widest = std::max(widest, metrics.horizontalAdvance(grid.keyLabels.back()));
    }
    const qsizetype count = grid.keyLabels.size();
    const bool fitsAcross = (widest + 8) * count <= look.size.width() - 80 || widest <= 2 * metrics.height();
    grid.sideways = !fitsAcross && metrics.height() * count <= look.size.height() - 80;
    return grid;
}

Extent keyExtent(const Chart& chart, const ChartGrid& grid) {
    if (chart.kind != Chart::Kind::Lines)
        return {-0.5, std::max(1.0, static_cast<double>(grid.keyLabels.size())) - 0.5};
    std::vector<double> keys;
    for (const Series& series : chart.series)
        for (const Sample& sample : series.samples)
            if (drawable(sample.x, chart.logX))
                keys.push_back(sample.x);
    return paddedExtent(keys, chart.logX, 0.03);
}

Extent valueExtent(const Chart& chart) {
    const bool heat = chart.kind == Chart::Kind::HeatMap;
    std::vector<double> values;
    for (const Series& series : chart.series)
        for (const Sample& sample : series.samples)
            for (const auto& value : {sample.y, heat ? sample.y : sample.low, heat ? sample.y : sample.high})
                if (const auto shown = drawable(value, chart.logY))
                    values.push_back(*shown);
    if (!hasCategories(chart) || chart.logY)
        return paddedExtent(values, chart.logY, heat ? 0 : 0.1);
    // Lengths are only comparable from zero.
    values.push_back(0);
    Extent extent = paddedExtent(values, false, 0.08);
    if (*std::min_element(values.begin(), values.end()) == 0)
        extent.lower = 0;
    return extent;
}

} // namespace tangible::gui
