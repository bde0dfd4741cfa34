#pragma once

#include "gui/workbench/workbench.h"

#include <QToolBar>

#include <map>

namespace tangible::gui {

/// Files and history, the drawing tools, the switch between editing and playing, and Solve at the far end.
class ToolBar final : public QToolBar {
    Q_OBJECT
public:
    explicit ToolBar(QWidget* parent);

    void add(ToolBarSection section, QAction* action);

private:
    QAction* addStretch();
    void insertButton(QAction* before, QAction* action, Qt::ToolButtonStyle style);

    std::map<ToolBarSection, QAction*> m_ends;
};

} // namespace tangible::gui
