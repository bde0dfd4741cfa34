#pragma once

#include "gui/workbench/workbench.h"

#include <QCoreApplication>
#include <QPointer>

#include <map>

class QMainWindow;
class QMenu;

namespace tangible::gui {

/// An action with the title of the menu that holds it.
struct Command {
    QPointer<QAction> action{};
    QString menu{};
};

/// An action's text without its accelerator mark and its ellipsis.
[[nodiscard]] QString plainActionText(const QString& text);

/// The menu bar, filled in groups.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)
public:
    explicit Menus(QMainWindow& window);

    void add(Menu menu, int group, QAction* action);
    /// Every action, those of submenus too, in the order of the menus.
    [[nodiscard]] QList<Command> commands() const;

private:
    QMainWindow& m_window;
    std::map<Menu, QMenu*> m_menus;
    std::map<Menu, std::map<int, QAction*>> m_separators; ///< The one that opens each group.
};

} // namespace tangible::gui
