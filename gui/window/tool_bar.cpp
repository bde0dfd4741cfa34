#include "gui/window/tool_bar.h"

#include "gui/window/menus.h"

#include <QToolButton>

namespace tangible::gui {

ToolBar::ToolBar(QWidget* parent) : QToolBar(tr("Tools"), parent) {
    setObjectName("toolBar");
    setMovable(false);
    setContentsMargins(4, 0, 6, 2);
    setIconSize({22, 22});
    toggleViewAction()->setVisible(false);
    m_ends[ToolBarSection::Document] = addSeparator();
    m_ends[ToolBarSection::Tools] = addStretch();
    m_ends[ToolBarSection::Mode] = addStretch();
    m_ends[ToolBarSection::Solve] = nullptr;
}

QAction* ToolBar::addStretch() {
    auto* stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return addWidget(stretch);
}

void ToolBar::add(ToolBarSection section, QAction* action) {
    if (section == ToolBarSection::Solve)
        action->setPriority(QAction::HighPriority); // The style gives its button the accent colour.
    const bool named = section == ToolBarSection::Mode || section == ToolBarSection::Solve;
    insertButton(m_ends.at(section), action, named ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

void ToolBar::insertButton(QAction* before, QAction* action, Qt::ToolButtonStyle style) {
    insertAction(before, action);
    auto* button = qobject_cast<QToolButton*>(widgetForAction(action));
    if (!button)
        return;
    button->setToolButtonStyle(style);
    const QString name = plainActionText(action->text());
    button->setAccessibleName(name);
    if (plainActionText(action->toolTip()) == name && !action->shortcut().isEmpty())
        action->setToolTip(QStringLiteral("%1 (%2)").arg(name, action->shortcut().toString(QKeySequence::NativeText)));
}

} // namespace tangible::gui

#include "moc_tool_bar.cpp"
