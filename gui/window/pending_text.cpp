#include "gui/window/pending_text.h"

#include "gui/document/typing.h"
#include "gui/workbench/workbench.h"

#include <QGuiApplication>
#include <QInputMethod>
#include <QMenu>

namespace tangible::gui {

void PendingText::enter() const {
    QGuiApplication::inputMethod()->commit();
    if (NetDocument* document = m_workbench.document())
        Typing::of(*document).enter();
}

bool PendingText::eventFilter(QObject* watched, QEvent* event) {
    const bool opensMenu = event->type() == QEvent::Show && qobject_cast<QMenu*>(watched);
    if (opensMenu || event->type() == QEvent::Shortcut || event->type() == QEvent::MouseButtonPress)
        enter();
    return false;
}

} // namespace tangible::gui
