#include "gui/help/page_view.h"

#include "gui/help/manual.h"
#include "gui/help/page_text.h"
#include "gui/support/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QMouseEvent>
#include <QScrollBar>

namespace tangible::gui {
namespace {

constexpr int textMargin = 22;

} // namespace

PageView::PageView(const Manual& manual) : m_manual(manual) {
    setObjectName("manual.page");
    setOpenLinks(false);
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(this, &QTextBrowser::anchorClicked, this, &PageView::follow, Qt::QueuedConnection);
    m_refit.setSingleShot(true);
    m_refit.setInterval(100);
    connect(&m_refit, &QTimer::timeout, this, [this] {
        const int top = topPosition();
        typeset();
        scrollToPosition(top);
    });
}

PageView::~PageView() {
    setDocument(nullptr);
}

void PageView::visit(const QUrl& address) {
    if (!m_manual.has(address))
        return;
    if (address != this->address()) {
        if (m_current >= 0)
            m_visits[m_current].topPosition = topPosition();
        m_visits.resize(++m_current);
        m_visits << Visit{address};
    }
    typeset();
    scrollToPosition(headingAt(*m_page, address.fragment()).position());
    emit moved();
}

void PageView::follow(const QUrl& link) {
    if (!link.isRelative())
        QDesktopServices::openUrl(link);
    else
        visit(link.path().isEmpty() ? QUrl(address().path() + link.toString()) : link);
}

bool PageView::canStep(int steps) const {
    return m_current + steps >= 0 && m_current + steps < m_visits.size();
}

void PageView::step(int steps) {
    if (!canStep(steps))
        return;
    m_visits[m_current].topPosition = topPosition();
    m_current += steps;
    typeset();
    scrollToPosition(m_visits[m_current].topPosition);
    emit moved();
}

void PageView::markWords(const QStringList& words) {
    m_marked = words;
    QTextCharFormat marked;
    QColor colour = Theme::of(palette()).warning;
    colour.setAlphaF(0.4F);
    marked.setBackground(colour);
    QList<ExtraSelection> marks;
    for (const QString& word : words)
        for (QTextCursor at = document()->find(word); !at.isNull(); at = document()->find(word, at))
            marks << ExtraSelection{at, marked};
    setExtraSelections(marks);
}

void PageView::typeset() {
    m_refit.stop();
    QFont reading = font();
    reading.setPointSizeF(QFontInfo(reading).pointSizeF() * 1.1);
    auto page = typesetPage(m_manual, address().path(),
                            {reading, palette(), viewport()->width() - 2 * textMargin - 2, devicePixelRatioF()});
    page->setDocumentMargin(textMargin);
    setExtraSelections({});
    setDocument(page.get());
    m_page = std::move(page);
    markWords(m_marked);
}

int PageView::topPosition() const {
    return verticalScrollBar()->value() == 0 ? 0 : cursorForPosition({textMargin, textMargin}).position();
}

void PageView::scrollToPosition(int position) {
    // Asking for the size finishes the layout, and so gives the scroll bar its range.
    const int height = qRound(document()->documentLayout()->documentSize().height());
    verticalScrollBar()->setMaximum(std::max(0, height - viewport()->height()));
    QTextCursor cursor(document());
    cursor.setPosition(position);
    const int top = cursorRect(cursor).top() + verticalScrollBar()->value();
    verticalScrollBar()->setValue(position == 0 ? 0 : top - textMargin + 4);
}

void PageView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (m_page && (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange))
        m_refit.start();
}

void PageView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (m_page && event->size().width() != event->oldSize().width())
        m_refit.start();
}

void PageView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::BackButton || event->button() == Qt::ForwardButton)
        step(event->button() == Qt::BackButton ? -1 : 1);
    else
        QTextBrowser::mousePressEvent(event);
}

} // namespace tangible::gui

#include "moc_page_view.cpp"
