#pragma once

#include "core/results/findings.h"
#include "gui/support/missing_glyphs.h"

#include <QByteArray>
#include <QImage>
#include <QRectF>
#include <QSize>
#include <QString>

class QPainter;

// A chart as a figure, with its title, on white. These need a QApplication (the offscreen platform will do) and must
// be called on its thread. A size is the room that the chart is laid out in, in pixels at 96 to the inch.
namespace tangible::gui {

/// 640 by 400, or taller where that lets every category of a bar chart keep its label.
[[nodiscard]] QSize preferredChartSize(const Chart& chart);

/// Draws with vectors, laid out at `size` and scaled to fill `target`. An empty size is the preferred one.
void paintChart(const Chart& chart, QPainter& painter, const QRectF& target, QSize size = {});
[[nodiscard]] QImage chartImage(const Chart& chart, QSize size = {}, double scale = 2);
/// A whole SVG file.
[[nodiscard]] QString chartSvg(const Chart& chart, QSize size = {});
/// One page, cropped to the chart.
[[nodiscard]] QByteArray chartPdf(const Chart& chart, QSize size = {});

/// Writes atomically, as .png, .pdf, .svg or .csv by the file's extension.
[[nodiscard]] Result<SavedPicture> saveChart(const Chart& chart, const QString& path, QSize size = {});

} // namespace tangible::gui
