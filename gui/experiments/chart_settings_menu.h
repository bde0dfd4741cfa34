#pragma once

#include <QMenu>

#include <map>
#include <string>

class QLineEdit;

namespace tangible::gui {

/// Edits an experiment's chart settings, as `applyChartSettings` reads them.
class ChartSettingsMenu final : public QMenu {
    Q_OBJECT
public:
    using Settings = std::map<std::string, std::string>;

    explicit ChartSettingsMenu(QWidget* parent = nullptr);

    [[nodiscard]] const Settings& settings() const { return m_settings; }
    void setSettings(Settings settings) { m_settings = std::move(settings); }
    /// An empty value takes the setting away.
    void set(const std::string& key, const std::string& value);
    /// A heat map needs a second parameter.
    void setHeatMapPossible(bool possible);

signals:
    void settingsChanged();

private:
    QAction* addSwitch(const QString& text, const std::string& key, const std::string& value);
    void addLabelFields();

    Settings m_settings;
    QAction* m_heatMap;
};

} // namespace tangible::gui
