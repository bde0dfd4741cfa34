#pragma once

#include "gui/workbench/workbench.h"

#include <QKeySequence>

class QMenu;

namespace tangible::gui {

struct ActionSpec {
    Menu menu = Menu::File;
    int group = 0;
    QString name{};
    QString text{};
    QKeySequence shortcut{};
    QString icon{};
    bool inToolBar = false;
};

/// Makes the window's own actions and puts them into its menus.
class ActionMaker {
public:
    explicit ActionMaker(Workbench& workbench) : m_workbench(workbench) {}

    QAction* add(const ActionSpec& spec, const std::function<void()>& act);
    /// Enabled only while a document is in front.
    QAction* addForDocument(const ActionSpec& spec, const std::function<void(NetDocument&)>& act);
    QMenu* addMenu(Menu menu, int group, const QString& name, const QString& title);
    /// Names and places an action made elsewhere.
    QAction* adopt(const ActionSpec& spec, QAction* action);
    void needsDocument(QAction* action);

private:
    Workbench& m_workbench;
};

} // namespace tangible::gui
