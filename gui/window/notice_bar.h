#pragma once

#include "gui/workbench/workbench.h"

#include <QHash>
#include <QPointer>
#include <QWidget>

namespace tangible::gui {

/// A stack of notices. Each is a child widget named "notice.ID". It takes no room while there is none.
class NoticeBar final : public QWidget {
    Q_OBJECT
public:
    explicit NoticeBar(QWidget* parent = nullptr);

    /// Adds or replaces the notice, or removes it if its text is empty. Pressing any of its buttons removes it too.
    void post(const Notice& notice);

private:
    QHash<QString, QPointer<QWidget>> m_rows; ///< By id.
};

} // namespace tangible::gui
