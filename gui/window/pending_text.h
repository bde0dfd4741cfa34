#pragma once

#include <QObject>

namespace tangible::gui {

/// Neither a shortcut nor a tool button takes the focus, so Save or Solve would miss what is still being typed.
/// As an event filter on an action or a button, this ends the typing first.
class PendingText final : public QObject {
public:
    using QObject::QObject;

    static void commit();
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace tangible::gui
