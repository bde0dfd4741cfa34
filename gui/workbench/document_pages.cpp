#include "gui/workbench/document_pages.h"

#include "gui/document/net_document.h"
#include "gui/support/panel_parts.h"
#include "gui/workbench/workbench.h"

namespace tangible::gui {

DocumentPages::DocumentPages(Workbench& workbench, const QString& emptyText, Factory make) : m_make(std::move(make)) {
    auto* empty = new MessagePage;
    empty->setMessage(emptyText);
    addWidget(empty);
    connect(&workbench, &Workbench::currentDocumentChanged, this,
            [this, empty](NetDocument* document) { setCurrentWidget(document ? pageOf(*document) : empty); });
    connect(&workbench, &Workbench::documentClosing, this,
            [this](NetDocument* document) { delete m_pages.take(document); });
}

QWidget* DocumentPages::pageOf(NetDocument& document) {
    if (!m_pages.contains(&document)) {
        QWidget* page = m_make(document);
        m_pages.insert(&document, page);
        addWidget(page);
    }
    return m_pages.value(&document);
}

} // namespace tangible::gui
