#pragma once

#include <QObject>

namespace tangible::gui {

class Workbench;

/// No shortcut, menu or tool button takes the focus, so a command would miss what is still being typed.
/// As an event filter on an action, a menu or a button, this enters the text first.
class PendingText final : public QObject {
public:
    explicit PendingText(Workbench& workbench) : m_workbench(workbench) {}

    void enter() const;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Workbench& m_workbench;
};

} // namespace tangible::gui
