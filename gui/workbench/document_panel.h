#pragma once

#include "gui/document/net_document.h"
#include "gui/workbench/workbench.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QScrollArea;

namespace tangible::gui {

/// A panel about the page in front. A burst of changes gives one `refresh`, and a hidden panel gets none.
class DocumentPanel : public QWidget {
public:
    explicit DocumentPanel(Workbench& workbench);

protected:
    /// Null while the start page shows.
    [[nodiscard]] NetDocument* document() const { return m_document; }
    /// Shows the net and the selection as they are now. Called only while there is a document.
    virtual void refresh() = 0;
    void refreshSoon();
    void showEvent(QShowEvent* event) override;

private:
    void follow(NetDocument* document);

    QPointer<NetDocument> m_document;
    QTimer m_timer;
};

/// Wrapped plain text in the muted colour.
[[nodiscard]] QLabel* newMutedLabel(const QString& text = {});
/// What an empty panel says.
[[nodiscard]] QLabel* newEmptyLabel(const QString& text);
[[nodiscard]] QLineEdit* newFilterField();
/// Scrolls `content` up and down only.
[[nodiscard]] QScrollArea* newScrollArea(QWidget* content);
/// Lets the wheel scroll the panel, and not change the widget, unless the widget has the focus.
void guardFromWheel(QWidget* widget);

} // namespace tangible::gui
