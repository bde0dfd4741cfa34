#pragma once

#include "gui/experiments/chart_settings_menu.h"
#include "gui/experiments/comparison_menu.h"
#include "gui/support/panel_parts.h"

#include <QCoreApplication>
#include <QStackedWidget>

class QComboBox;

namespace tangible::gui {

class ChartView;
class FindingsView;
class GuaranteeButton;

/// What a runner has found so far: one chart at a time with the curves it is compared with, or the tables.
class ExperimentResults final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ExperimentResults)
public:
    ExperimentResults(Workbench& workbench, NetDocument& document, ExperimentRunner& runner,
                      std::shared_ptr<PinBoard> board);

    [[nodiscard]] ChartSettingsMenu& chartSettings() const { return *m_settings; }
    /// What shows before anything has been run.
    [[nodiscard]] MessagePage& invitation() const { return *m_invitation; }

private:
    [[nodiscard]] QWidget* makeBar();
    void refresh();
    void listCharts(const Findings& findings);
    [[nodiscard]] std::optional<Chart> chosenChart(const Findings& findings) const;
    [[nodiscard]] std::vector<NamedChart> comparedCharts(const Chart& own, QStringList& remarks) const;
    [[nodiscard]] Chart composeChart(const Chart& own, QStringList& remarks) const;
    void showFindings(const std::shared_ptr<const Findings>& findings);

    NetDocument& m_document;
    ExperimentRunner& m_runner;
    ChartSettingsMenu* m_settings;
    ComparisonMenu* m_comparison;
    QComboBox* m_chooser;
    QLabel* m_remarks;
    QAction* m_showTables;
    QWidget* m_bar = nullptr;
    QStackedWidget* m_stack;
    MessagePage* m_invitation;
    MessagePage* m_message;
    ChartView* m_chart;
    FindingsView* m_tables;
    GuaranteeButton* m_guarantee = nullptr;
    QList<QAction*> m_curveActions;
};

} // namespace tangible::gui
