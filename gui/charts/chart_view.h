#pragma once

#include "core/results/findings.h"

#include <QWidget>

#include <map>

class QAction;
class QLabel;
class QMenu;

namespace tangible::gui {

class ChartPlot;

/// A chart with its buttons: logarithmic scales, zoom and export.
class ChartView final : public QWidget {
    Q_OBJECT
public:
    explicit ChartView(QWidget* parent = nullptr);

    /// Scales that the user chose for a chart with this id are kept.
    void setChart(Chart chart, int significantDigits = 6);
    /// As shown, with the user's scales.
    [[nodiscard]] const Chart& chart() const;
    void setOutOfDate(bool outOfDate);
    /// From now on the scales are again those of the charts given.
    void forgetScales() { m_scales.clear(); }

signals:
    void elementClicked(tangible::ElementRef element);
    /// The user switched an axis to or from a logarithmic scale.
    void scalesChosen(bool logX, bool logY);

private:
    [[nodiscard]] QMenu* exportMenu();
    void chooseScales();

    ChartPlot* m_plot;
    QLabel* m_outOfDate;
    QAction* m_logX;
    QAction* m_logY;
    std::map<std::string, std::pair<bool, bool>> m_scales;
    int m_digits = 6;
};

} // namespace tangible::gui
