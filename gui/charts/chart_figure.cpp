#include "gui/charts/chart_figure.h"

#include "core/output/csv.h"
#include "core/results/caveat.h"
#include "core/support/files.h"
#include "gui/charts/chart_plot.h"
#include "gui/support/strings.h"
#include "gui/support/svg_writer.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>

namespace tangible::gui {
namespace {

constexpr int figureDotsPerInch = 96;

QSize sizeOrPreferred(const Chart& chart, QSize size) {
    return size.isEmpty() ? preferredChartSize(chart) : size;
}

void paintOnDevice(const Chart& chart, QPaintDevice& device, QSize size) {
    QPainter painter(&device);
    paintChart(chart, painter, QRectF({}, size), size);
}

QByteArray chartPng(const Chart& chart, QSize size) {
    QBuffer buffer;
    chartImage(chart, size, 3).save(&buffer, "PNG");
    return buffer.data();
}

} // namespace

QSize preferredChartSize(const Chart& chart) {
    const bool named = std::any_of(chart.categories.begin(), chart.categories.end(),
                                   [](const Message& category) { return translated(category).size() > 3; });
    const auto rows = static_cast<int>(std::min<std::size_t>(chart.categories.size(), 500));
    return {640, hasCategories(chart) && named ? std::max(400, 90 + 16 * rows) : 400};
}

void paintChart(const Chart& chart, QPainter& painter, const QRectF& target, QSize size) {
    size = sizeOrPreferred(chart, size);
    const QPicture picture = ChartPlot::record(chart, size);
    // A picture scales itself to the device's resolution, which `target` already allows for.
    const double undoX = 1.0 * picture.logicalDpiX() / painter.device()->logicalDpiX();
    const double undoY = 1.0 * picture.logicalDpiY() / painter.device()->logicalDpiY();
    painter.save();
    painter.translate(target.topLeft());
    painter.scale(target.width() / size.width() * undoX, target.height() / size.height() * undoY);
    painter.drawPicture(0, 0, picture);
    painter.restore();
}

QImage chartImage(const Chart& chart, QSize size, double scale) {
    size = sizeOrPreferred(chart, size);
    QImage image(size * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paintChart(chart, painter, image.rect(), size);
    painter.end();
    const int dotsPerMetre = qRound(figureDotsPerInch * scale / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QString chartSvg(const Chart& chart, QSize size) {
    size = sizeOrPreferred(chart, size);
    SvgWriter writer(size, chartText(Caveat(chart).after(chart.title)), chartText(chart.yLabel));
    writer.add([&](QPainter& painter) { paintChart(chart, painter, QRectF({}, size), size); });
    return qs(std::move(writer).finish());
}

QByteArray chartPdf(const Chart& chart, QSize size) {
    size = sizeOrPreferred(chart, size);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(figureDotsPerInch);
    writer.setTitle(chartText(Caveat(chart).after(chart.title)));
    writer.setPageSize(QPageSize(QSizeF(size) * 72 / figureDotsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintOnDevice(chart, writer, size);
    return buffer.data();
}

Result<SavedPicture> saveChart(const Chart& chart, const QString& path, QSize size) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    std::string bytes;
    if (suffix == u"png")
        bytes = chartPng(chart, size).toStdString();
    else if (suffix == u"pdf")
        bytes = chartPdf(chart, size).toStdString();
    else if (suffix == u"svg")
        bytes = chartSvg(chart, size).toStdString();
    else if (suffix == u"csv")
        bytes = toCsv(chart);
    else
        return badInput(
            msg("A chart cannot be saved as '%1'. End the name with .png, .pdf, .svg or .csv.", path.toStdString()));
    if (const auto written = writeFileAtomically(QFile(path).filesystemFileName(), bytes); !written)
        return written.errors();
    if (suffix != u"png" && suffix != u"pdf")
        return SavedPicture{};
    return SavedPicture{
        missingGlyphWarnings([&](QPainter& painter) { paintChart(chart, painter, painter.viewport(), size); })};
}

} // namespace tangible::gui
