#pragma once

#include "gui/workbench/workbench.h"

#include <QMainWindow>

#include <vector>

class QDockWidget;

namespace tangible::gui {

/// The documents with the panels docked around them.
class DockArea final : public QMainWindow {
    Q_OBJECT
public:
    explicit DockArea(QWidget* centre);

    /// The dock gets the object name "dock.ID".
    void addPanel(const Panel& panel);
    void showPanel(const QString& id);
    /// Null if there is none.
    [[nodiscard]] QWidget* panel(const QString& id) const;
    /// Puts every panel where it is at first.
    void resetLayout();

private:
    struct Dock {
        Panel panel{};
        QDockWidget* widget = nullptr;
    };
    std::vector<Dock> m_docks;
};

} // namespace tangible::gui
