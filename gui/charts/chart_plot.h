#pragma once

#include "gui/charts/chart_drawing.h"

#include <QPicture>
#include <QWidget>

class QLabel;

namespace tangible::gui {

/// The drawing of a chart. The wheel zooms, dragging pans, a double click shows all, and the sample under the
/// pointer is read out.
class ChartPlot final : public QWidget {
    Q_OBJECT
public:
    explicit ChartPlot(QWidget* parent = nullptr);

    /// A chart with the id and scales of the last one keeps the zoom, and bars keep their scale while they suit it,
    /// so that a change shows as movement.
    void setChart(Chart chart, int significantDigits);
    [[nodiscard]] const Chart& chart() const { return m_chart; }
    [[nodiscard]] bool isZoomed() const { return m_zoomed; }
    void resetZoom();
    /// Where a sample is drawn, in this widget.
    [[nodiscard]] QPointF positionOf(std::size_t series, std::size_t sample) const;

    /// The chart on white, as drawing commands.
    [[nodiscard]] static QPicture record(const Chart& chart, QSize size);

signals:
    void zoomChanged(bool zoomed);
    void elementClicked(tangible::ElementRef element);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Ranges : std::uint8_t { Fresh, Keep };
    void rebuild(Ranges ranges);
    void followZoom();
    [[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> sampleAt(QPointF position) const;
    void showReadout(QPoint position);
    void hideReadout();
    void pickElement(QPoint position);

    QCustomPlot* m_plot;
    QWidget* m_ring;
    QLabel* m_readout;
    Chart m_chart;
    ChartGrid m_grid;
    ChartLook m_look;
    int m_digits = 6;
    bool m_zoomed = false;
    bool m_rebuilding = false;
};

} // namespace tangible::gui
