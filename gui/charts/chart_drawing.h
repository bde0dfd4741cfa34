#pragma once

#include "core/results/findings.h"
#include "gui/support/theme.h"

#include <QFont>
#include <QSize>
#include <QStringList>

#include <vector>

class QCPAxis;
class QCustomPlot;

// How a chart becomes the parts of a QCustomPlot. Private to this folder.
namespace tangible::gui {

struct ChartLook {
    Theme theme{};
    QFont font{}; ///< Sized in pixels, so that every device lays it out alike.
    QSize size{};
};

/// Where a chart's samples stand along its axes.
struct ChartGrid {
    QStringList keyLabels{};       ///< One for each category or column of a heat map; none for lines.
    QStringList rowLabels{};       ///< Of a heat map.
    std::vector<double> columns{}; ///< Of a heat map: the distinct x, ascending.
    bool sideways = false;         ///< Categories run down the side.
};

/// Translated, on one line, and without the control characters that SVG cannot hold.
[[nodiscard]] QString chartText(const Message& text);
[[nodiscard]] bool hasCategories(const Chart& chart);
/// The value if it can stand on the axis.
[[nodiscard]] std::optional<double> drawable(std::optional<double> value, bool logarithmic);
/// The sample's coordinate on the key axis.
[[nodiscard]] double keyOf(const Chart& chart, const ChartGrid& grid, std::size_t series, const Sample& sample);
[[nodiscard]] ChartGrid gridOf(const Chart& chart, const ChartLook& look);

struct Extent {
    double lower = 0;
    double upper = 1;
};
/// What the axes show before any zooming.
[[nodiscard]] Extent keyExtent(const Chart& chart, const ChartGrid& grid);
[[nodiscard]] Extent valueExtent(const Chart& chart);

[[nodiscard]] QCPAxis* keyAxis(QCustomPlot& plot, const ChartGrid& grid);
[[nodiscard]] QCPAxis* valueAxis(QCustomPlot& plot, const ChartGrid& grid);
void styleAxis(QCPAxis& axis, const ChartLook& look, const Message& label, bool logarithmic);

/// Empties the plot and gives it the chart's title and axes.
void drawFrame(QCustomPlot& plot, const Chart& chart, const ChartGrid& grid, const ChartLook& look);
/// Labels as many of the categories in view as there is room for.
void fitCategoryLabels(QCustomPlot& plot, const ChartGrid& grid, const ChartLook& look);
/// Adds the samples and the legend. The axes must have their ranges.
void drawSamples(QCustomPlot& plot, const Chart& chart, const ChartGrid& grid, const ChartLook& look);

} // namespace tangible::gui
