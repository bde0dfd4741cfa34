#include "gui/charts/chart_view.h"

#include "gui/charts/chart_figure.h"
#include "gui/charts/chart_plot.h"
#include "gui/support/panel_parts.h"
#include "gui/support/strings.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QToolButton>

namespace tangible::gui {

ChartView::ChartView(QWidget* parent)
    : QWidget(parent), m_plot(new ChartPlot), m_outOfDate(new QLabel(tr("Out of date"), m_plot)),
      m_logX(makeAction(this, "chart.logX", tr("Logarithmic Horizontal Axis"), "results-log-x")),
      m_logY(makeAction(this, "chart.logY", tr("Logarithmic Scale"), "results-log-y")) {
    QAction* fit = makeAction(this, "chart.fit", tr("Show the Whole Chart"), "results-fit");
    fit->setEnabled(false);
    QAction* save = makeAction(this, "chart.export", tr("Export Chart"), "results-export");
    save->setMenu(exportMenu());
    for (QAction* scale : {m_logY, m_logX}) {
        scale->setCheckable(true);
        connect(scale, &QAction::triggered, this, &ChartView::chooseScales);
    }
    connect(fit, &QAction::triggered, m_plot, &ChartPlot::resetZoom);
    connect(m_plot, &ChartPlot::zoomChanged, fit, &QAction::setEnabled);
    connect(m_plot, &ChartPlot::elementClicked, this, &ChartView::elementClicked);

    m_outOfDate->setObjectName(QStringLiteral("chartOutOfDate"));
    m_outOfDate->setAutoFillBackground(true);
    m_outOfDate->setFrameShape(QFrame::StyledPanel);
    m_outOfDate->setMargin(2);
    m_outOfDate->move(4, 2);
    m_outOfDate->hide();

    auto* buttons = new QVBoxLayout;
    buttons->setSpacing(0);
    for (QAction* action : {save, m_logY, m_logX, fit}) {
        buttons->addWidget(flatButton(action));
        addAction(action);
    }
    buttons->addStretch();
    setContextMenuPolicy(Qt::ActionsContextMenu);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_plot, 1);
    row->addLayout(buttons);
}

QMenu* ChartView::exportMenu() {
    auto* menu = new QMenu(this);
    menu->addAction(tr("Copy as Image"), this, [this] { QGuiApplication::clipboard()->setImage(chartImage(chart())); });
    menu->addSeparator();
    for (const QString suffix : {"png", "pdf", "svg", "csv"}) {
        QAction* action = menu->addAction(tr("Save as %1…").arg(suffix.toUpper()), this, [this, suffix] {
            askWhereToSave(this, translated(chart().title), suffix, suffix.toUpper(), [this](const QString& path) {
                const auto saved = saveChart(chart(), path);
                if (const Diagnostics& faults = saved ? saved->warnings : saved.errors(); !faults.empty())
                    tellOfFailure(this, translated(faults.front().message));
            });
        });
        action->setObjectName("chart.export." + suffix);
    }
    return menu;
}

void ChartView::setChart(Chart chart, int significantDigits) {
    if (const auto chosen = m_scales.find(chart.id); chosen != m_scales.end())
        std::tie(chart.logX, chart.logY) = chosen->second;
    m_digits = significantDigits;
    m_logX->setEnabled(chart.kind == Chart::Kind::Lines);
    m_logX->setChecked(chart.logX);
    m_logY->setChecked(chart.logY);
    m_plot->setChart(std::move(chart), significantDigits);
}

const Chart& ChartView::chart() const {
    return m_plot->chart();
}

void ChartView::setOutOfDate(bool outOfDate) {
    m_outOfDate->setVisible(outOfDate);
}

void ChartView::chooseScales() {
    m_scales[chart().id] = {m_logX->isChecked(), m_logY->isChecked()};
    setChart(chart(), m_digits);
    emit scalesChosen(m_logX->isChecked(), m_logY->isChecked());
}

} // namespace tangible::gui

#include "moc_chart_view.cpp"
