#include "gui/experiments/chart_settings_menu.h"

#include "gui/support/strings.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QWidgetAction>

namespace tangible::gui {

ChartSettingsMenu::ChartSettingsMenu(QWidget* parent) : QMenu(parent) {
    m_heatMap = addSwitch(tr("Heat Map"), "kind", "heat-map");
    addSeparator();
    addSwitch(tr("Mark the Greatest Point"), "best", "max");
    addSwitch(tr("Mark the Least Point"), "best", "min");
    addSeparator();
    addLabelFields();
}

void ChartSettingsMenu::set(const std::string& key, const std::string& value) {
    m_settings.erase(key);
    if (!value.empty())
        m_settings[key] = value;
    emit settingsChanged();
}

void ChartSettingsMenu::setHeatMapPossible(bool possible) {
    m_heatMap->setEnabled(possible);
}

QAction* ChartSettingsMenu::addSwitch(const QString& text, const std::string& key, const std::string& value) {
    QAction* action = addAction(text);
    action->setObjectName("experiment.chart." + qs(value));
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this, key, value](bool on) { set(key, on ? value : std::string()); });
    connect(this, &QMenu::aboutToShow, action, [this, action, key, value] {
        action->setChecked(m_settings.contains(key) && m_settings.at(key) == value);
    });
    return action;
}

void ChartSettingsMenu::addLabelFields() {
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    const auto addField = [this, form](const QString& label, const std::string& key) {
        auto* field = new QLineEdit;
        field->setPlaceholderText(tr("automatic"));
        field->setMinimumWidth(200);
        connect(field, &QLineEdit::textEdited, this,
                [this, key](const QString& text) { set(key, text.toStdString()); });
        connect(field, &QLineEdit::returnPressed, this, &QMenu::close);
        connect(this, &QMenu::aboutToShow, field,
                [this, field, key] { field->setText(m_settings.contains(key) ? qs(m_settings.at(key)) : QString()); });
        form->addRow(label, field);
    };
    addField(tr("Title"), "title");
    addField(tr("Horizontal axis"), "x-label");
    addField(tr("Vertical axis"), "y-label");
    auto* action = new QWidgetAction(this);
    action->setDefaultWidget(fields);
    addAction(action);
}

} // namespace tangible::gui

#include "moc_chart_settings_menu.cpp"
