#include "gui/experiments/comparison_menu.h"

#include "gui/document/net_document.h"
#include "gui/experiments/experiment_runner.h"
#include "gui/support/strings.h"
#include "gui/workbench/workbench.h"

namespace tangible::gui {

ComparisonMenu::ComparisonMenu(Workbench& workbench, NetDocument& document, ExperimentRunner& runner,
                               std::shared_ptr<PinBoard> board, QWidget* parent)
    : QMenu(parent), m_workbench(workbench), m_document(document), m_runner(runner), m_board(std::move(board)) {
    connect(this, &QMenu::aboutToShow, this, &ComparisonMenu::fill);
}

void ComparisonMenu::pin(const QString& name, const Chart& chart) {
    const int number = ++m_board->lastNumber;
    m_board->pins[number] = {msg("Pin %1: %2", number, name.toStdString()), chart};
    m_chosen.insert(number);
    emit choiceChanged();
}

std::vector<NamedChart> ComparisonMenu::chosenPins() const {
    std::vector<NamedChart> pins;
    for (const int number : m_chosen)
        if (const auto found = m_board->pins.find(number); found != m_board->pins.end())
            pins.push_back(found->second);
    return pins;
}

void ComparisonMenu::addSwitch(const QString& plainText, bool on, const std::function<void(bool)>& act) {
    QAction* action = addAction(plainText.simplified().replace(QLatin1Char('&'), QStringLiteral("&&")));
    action->setCheckable(true);
    action->setChecked(on);
    connect(action, &QAction::triggered, this, [this, act](bool checked) {
        act(checked);
        emit choiceChanged();
    });
}

void ComparisonMenu::fill() {
    clear();
    for (NetDocument* other : m_workbench.documents())
        if (other != &m_document)
            addSwitch(other->displayName(), m_runner.isCompared(*other), [this, model = QPointer(other)](bool on) {
                if (model)
                    m_runner.setCompared(*model, on);
            });
    if (isEmpty())
        addAction(tr("Open another model to compare with it"))->setEnabled(false);
    addSeparator();
    for (const auto& entry : m_board->pins)
        addSwitch(tr("%1 (%2)").arg(translated(entry.second.name), translated(entry.second.chart.title)),
                  m_chosen.contains(entry.first), [this, number = entry.first](bool on) {
                      m_chosen.erase(number);
                      if (on)
                          m_chosen.insert(number);
                  });
    if (!m_board->pins.empty())
        addAction(tr("Remove All Pins"), this, [this] {
            m_board->pins.clear();
            emit choiceChanged();
        });
    addSeparator();
    addSwitch(tr("Show the Ratio to This Model"), m_ratio, [this](bool on) { m_ratio = on; });
}

} // namespace tangible::gui

#include "moc_comparison_menu.cpp"
