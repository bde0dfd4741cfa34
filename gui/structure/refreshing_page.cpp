#include "gui/structure/refreshing_page.h"

#include "gui/document/net_document.h"
#include "gui/support/progress_strip.h"

#include <QBoxLayout>

namespace tangible::gui {

RefreshingPage::RefreshingPage(Workbench& workbench, NetDocument& document, int pauseMilliseconds)
    : m_workbench(workbench), m_document(document) {
    m_job.setSubject(&document);
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &RefreshingPage::refreshIfDue);
    connect(&document, &NetDocument::changed, this, [this](const NetChange& change) {
        if (!change.behaviour)
            return;
        m_job.abandon();
        outdate();
        m_pause.start();
    });
}

void RefreshingPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    QTimer::singleShot(0, this, &RefreshingPage::refreshIfDue);
}

void RefreshingPage::setContent(QWidget* content) {
    auto* progress = new ProgressStrip;
    progress->watch(&m_job);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(content, 1);
    column->addWidget(progress);
}

void RefreshingPage::refreshIfDue() {
    if (isVisible() && m_revision != m_document.behaviourRevision())
        refreshNow();
}

void RefreshingPage::refreshNow() {
    m_revision = m_document.behaviourRevision();
    refresh();
}

} // namespace tangible::gui
