#include "gui/charts/chart_plot.h"

#include "gui/charts/chart_readout.h"
#include "gui/support/strings.h"

#include <QLabel>
#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace tangible::gui {
namespace {

QFont chartFont(QFont font, int pixels) {
    font.setPixelSize(pixels);
    return font;
}

/// A ring around the sample that is being read out.
class SampleRing final : public QWidget {
public:
    explicit SampleRing(QWidget* parent) : QWidget(parent) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        resize(15, 15);
        hide();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Theme::of(palette()).highlight, 2));
        painter.drawEllipse(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5));
    }
};

} // namespace

ChartPlot::ChartPlot(QWidget* parent)
    : QWidget(parent), m_plot(new QCustomPlot(this)), m_ring(new SampleRing(this)), m_readout(new QLabel(this)) {
    setMinimumSize(160, 90);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->installEventFilter(this);
    m_readout->setObjectName(QStringLiteral("chartReadout"));
    m_readout->setTextFormat(Qt::PlainText);
    m_readout->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_readout->setAutoFillBackground(true);
    m_readout->setFrameShape(QFrame::StyledPanel);
    m_readout->setMargin(4);
    hideReadout();
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis})
        connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, &ChartPlot::followZoom);
    connect(m_plot, &QCustomPlot::mouseDoubleClick, this, &ChartPlot::resetZoom);
    connect(m_plot, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) { pickElement(event->pos()); });
}

void ChartPlot::setChart(Chart chart, int significantDigits) {
    const bool same = !m_chart.series.empty() && chart.id == m_chart.id && chart.kind == m_chart.kind &&
                      chart.logX == m_chart.logX && chart.logY == m_chart.logY && chart.xLabel == m_chart.xLabel &&
                      chart.categories.size() == m_chart.categories.size();
    m_chart = std::move(chart);
    m_digits = significantDigits;
    setAccessibleName(translated(m_chart.title));
    rebuild(same ? Ranges::Keep : Ranges::Fresh);
}

void ChartPlot::resetZoom() {
    rebuild(Ranges::Fresh);
}

void ChartPlot::rebuild(Ranges ranges) {
    const QScopedValueRollback guard(m_rebuilding, true);
    const QCPRange oldKeys = keyAxis(*m_plot, m_grid)->range();
    const QCPRange oldValues = valueAxis(*m_plot, m_grid)->range();
    m_look = {Theme::of(palette()), chartFont(font(), std::max(11, fontInfo().pixelSize() - 1)), size()};
    m_grid = gridOf(m_chart, m_look);
    drawFrame(*m_plot, m_chart, m_grid, m_look);

    QCPAxis& values = *valueAxis(*m_plot, m_grid);
    const bool keep = ranges == Ranges::Keep;
    const bool scaleSuits = hasCategories(m_chart) && !m_chart.logY && values.range().lower == oldValues.lower &&
                            values.range().upper <= oldValues.upper * 1.05 &&
                            values.range().upper > oldValues.upper / 2;
    if (keep && m_zoomed)
        keyAxis(*m_plot, m_grid)->setRange(oldKeys);
    if (keep && (scaleSuits || (m_zoomed && m_chart.kind == Chart::Kind::Lines)))
        values.setRange(oldValues);
    if (!keep && std::exchange(m_zoomed, false))
        emit zoomChanged(false);
    fitCategoryLabels(*m_plot, m_grid, m_look);
    drawSamples(*m_plot, m_chart, m_grid, m_look);
    hideReadout();
    if (isVisible())
        m_plot->replot();
}

void ChartPlot::followZoom() {
    if (m_rebuilding)
        return;
    const QScopedValueRollback guard(m_rebuilding, true);
    bool zoomed = true;
    if (m_chart.kind != Chart::Kind::Lines) {
        QCPAxis& keys = *keyAxis(*m_plot, m_grid);
        const Extent all = keyExtent(m_chart, m_grid);
        keys.setRange(keys.range().center(), std::max(1.0, keys.range().size()), Qt::AlignCenter);
        keys.setRange(keys.range().bounded(all.lower, all.upper));
        zoomed = keys.range().size() < all.upper - all.lower - 1e-6;
        fitCategoryLabels(*m_plot, m_grid, m_look);
    }
    hideReadout();
    if (std::exchange(m_zoomed, zoomed) != zoomed)
        emit zoomChanged(zoomed);
}

QPointF ChartPlot::positionOf(std::size_t series, std::size_t sample) const {
    const Sample& point = m_chart.series[series].samples[sample];
    const QCPAxis& values = *valueAxis(*m_plot, m_grid);
    const auto figure = drawable(point.y ? point.y : point.high ? point.high : point.low, m_chart.logY);
    const double value =
        m_chart.kind == Chart::Kind::HeatMap ? static_cast<double>(series) : figure.value_or(values.range().lower);
    const QPointF position(keyAxis(*m_plot, m_grid)->coordToPixel(keyOf(m_chart, m_grid, series, point)),
                           values.coordToPixel(value));
    return m_grid.sideways ? position.transposed() : position;
}

std::optional<std::pair<std::size_t, std::size_t>> ChartPlot::sampleAt(QPointF position) const {
    std::optional<std::pair<std::size_t, std::size_t>> nearest;
    if (!m_plot->axisRect()->rect().contains(position.toPoint()))
        return nearest;
    double least = qInf();
    for (std::size_t series = 0; series < m_chart.series.size(); ++series)
        for (std::size_t sample = 0; sample < m_chart.series[series].samples.size(); ++sample) {
            const QPointF away = positionOf(series, sample) - position;
            const double along = std::abs(m_grid.sideways ? away.y() : away.x());
            const double distance = hasCategories(m_chart) ? along : along * 3 + std::abs(away.y());
            if (distance < least) {
                least = distance;
                nearest = {series, sample};
            }
        }
    return nearest;
}

void ChartPlot::hideReadout() {
    m_ring->hide();
    m_readout->hide();
}

void ChartPlot::showReadout(QPoint position) {
    const auto found = sampleAt(position);
    m_ring->setVisible(found.has_value());
    m_readout->setVisible(found.has_value());
    if (!found)
        return;
    m_readout->setText(describeSample(m_chart, found->first, found->second, m_digits));
    m_ring->move(positionOf(found->first, found->second).toPoint() - m_ring->rect().center());
    m_readout->setWordWrap(false);
    QSize box = m_readout->sizeHint();
    if (const int room = std::min(380, width()); box.width() > room) {
        m_readout->setWordWrap(true);
        box = {room, m_readout->heightForWidth(room)};
    }
    QPoint corner = position + QPoint(14, 14);
    if (corner.x() + box.width() > width())
        corner.setX(std::max(0, position.x() - 14 - box.width()));
    corner.setY(std::max(0, std::min(corner.y(), height() - box.height())));
    m_readout->setGeometry({corner, box});
}

void ChartPlot::pickElement(QPoint position) {
    const auto found = sampleAt(position);
    if (!found || !hasCategories(m_chart))
        return;
    const double category = m_chart.series[found->first].samples[found->second].x;
    if (category >= 0 && category < static_cast<double>(m_chart.categoryElements.size()))
        emit elementClicked(m_chart.categoryElements[static_cast<std::size_t>(category)]);
}

bool ChartPlot::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Resize || type == QEvent::Show || type == QEvent::PaletteChange) {
        m_plot->setGeometry(rect());
        rebuild(Ranges::Keep);
    }
    return QWidget::event(event);
}

bool ChartPlot::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseMove)
        showReadout(static_cast<QMouseEvent*>(event)->pos());
    else if (event->type() == QEvent::Leave)
        hideReadout();
    return QWidget::eventFilter(watched, event);
}

QPicture ChartPlot::record(const Chart& chart, QSize size) {
    const ChartLook look{Theme::light(), chartFont(QApplication::font(), 12), size};
    const ChartGrid grid = gridOf(chart, look);
    QCustomPlot plot;
    plot.setPlottingHint(QCP::phCacheLabels, false);
    drawFrame(plot, chart, grid, look);
    fitCategoryLabels(plot, grid, look);
    drawSamples(plot, chart, grid, look);
    QPicture picture;
    QCPPainter painter(&picture);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    plot.toPainter(&painter, size.width(), size.height());
    painter.end();
    return picture;
}

} // namespace tangible::gui

#include "moc_chart_plot.cpp"
