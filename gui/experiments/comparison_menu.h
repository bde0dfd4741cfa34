#pragma once

#include "gui/experiments/chart_merge.h"

#include <QMenu>

#include <set>

namespace tangible::gui {

class ExperimentRunner;
class NetDocument;
class Workbench;

/// Charts that the user has kept for comparison, by number. The whole window shares them, until it closes.
struct PinBoard {
    std::map<int, NamedChart> pins{};
    int lastNumber = 0;
};

/// Chooses what a document's curves are drawn together with: other open models, and pinned charts.
class ComparisonMenu final : public QMenu {
    Q_OBJECT
public:
    ComparisonMenu(Workbench& workbench, NetDocument& document, ExperimentRunner& runner,
                   std::shared_ptr<PinBoard> board, QWidget* parent);

    /// Keeps the chart and compares with it from now on.
    void pin(const QString& name, const Chart& chart);
    [[nodiscard]] std::vector<NamedChart> chosenPins() const;
    [[nodiscard]] bool showsRatio() const { return m_ratio; }

signals:
    void choiceChanged();

private:
    void fill();
    void addSwitch(const QString& plainText, bool on, const std::function<void(bool)>& act);

    Workbench& m_workbench;
    NetDocument& m_document;
    ExperimentRunner& m_runner;
    std::shared_ptr<PinBoard> m_board;
    std::set<int> m_chosen;
    bool m_ratio = false;
};

} // namespace tangible::gui
