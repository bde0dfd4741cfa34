#include "gui/window/action_maker.h"

#include "gui/document/net_document.h"
#include "gui/support/theme.h"

#include <QMenu>

namespace tangible::gui {

QAction* ActionMaker::adopt(const ActionSpec& spec, QAction* action) {
    action->setObjectName(spec.name);
    action->setShortcut(spec.shortcut);
    if (!spec.icon.isEmpty())
        action->setIcon(icon(spec.icon));
    m_workbench.addAction(spec.menu, spec.group, action);
    if (spec.inToolBar)
        m_workbench.addToToolBar(ToolBarSection::Document, action);
    return action;
}

QAction* ActionMaker::add(const ActionSpec& spec, const std::function<void()>& act) {
    auto* action = new QAction(spec.text, m_workbench.window());
    QObject::connect(action, &QAction::triggered, action, act);
    return adopt(spec, action);
}

QAction* ActionMaker::addForDocument(const ActionSpec& spec, const std::function<void(NetDocument&)>& act) {
    QAction* action = add(spec, [workbench = &m_workbench, act] { act(*workbench->document()); });
    needsDocument(action);
    return action;
}

QMenu* ActionMaker::addMenu(Menu menu, int group, const QString& name, const QString& title) {
    auto* submenu = new QMenu(title, m_workbench.window());
    adopt({menu, group, name}, submenu->menuAction());
    return submenu;
}

void ActionMaker::needsDocument(QAction* action) {
    action->setEnabled(false);
    QObject::connect(&m_workbench, &Workbench::currentDocumentChanged, action,
                     [action](const NetDocument* document) { action->setEnabled(document != nullptr); });
}

} // namespace tangible::gui
