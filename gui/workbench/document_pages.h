#pragma once

#include <QHash>
#include <QStackedWidget>

#include <functional>

namespace tangible::gui {

class NetDocument;
class Workbench;

/// A panel with a page for each document, which shows the page of the document in front. A page is made when first
/// needed and goes before its document does.
class DocumentPages final : public QStackedWidget {
public:
    using Factory = std::function<QWidget*(NetDocument&)>;

    DocumentPages(Workbench& workbench, const QString& emptyText, Factory make);

    [[nodiscard]] QWidget* pageOf(NetDocument& document);

private:
    Factory m_make;
    QHash<NetDocument*, QWidget*> m_pages;
};

} // namespace tangible::gui
