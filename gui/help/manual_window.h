#pragma once

#include "gui/help/manual.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace tangible::gui {

class PageView;

/// The manual in a window of its own: the contents or the results of a search beside the page.
class ManualWindow final : public QWidget {
    Q_OBJECT
public:
    explicit ManualWindow(Manual manual, QWidget* parent = nullptr);
    ~ManualWindow() override;

    /// Comes to the front at this address, or at the index if the manual has no such page.
    void open(const QUrl& address);

private:
    [[nodiscard]] QWidget* newSideColumn();
    QAction* addCommand(const QString& name, const QString& text, const QString& iconName,
                        const QList<QKeySequence>& keys);
    void fillList();
    void addHeading(const QString& text);
    void addEntries(const QList<Manual::Entry>& entries);
    void selectCurrentPage();

    Manual m_manual;
    PageView* m_view;
    QLineEdit* m_search;
    QListWidget* m_list;
};

} // namespace tangible::gui
