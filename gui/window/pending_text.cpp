#include "gui/window/pending_text.h"

#include <QApplication>
#include <QLineEdit>
#include <QPointer>

namespace tangible::gui {

void PendingText::commit() {
    const QPointer<QLineEdit> field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    if (!field || !field->isModified())
        return;
    field->clearFocus();
    if (field && field->isVisible())
        field->setFocus();
}

bool PendingText::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Shortcut || event->type() == QEvent::MouseButtonPress)
        commit();
    return false;
}

} // namespace tangible::gui
