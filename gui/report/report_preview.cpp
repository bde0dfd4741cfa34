#include "gui/report/report_preview.h"

#include <QPainter>
#include <QScrollBar>

namespace tangible::gui {
namespace {

constexpr int gapAroundPages = 14;

} // namespace

ReportPreview::ReportPreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumSize(360, 300);
    verticalScrollBar()->setSingleStep(40);
}

void ReportPreview::showPages(PagedReport pages) {
    m_report = std::move(pages);
    m_message.clear();
    rearrange();
}

void ReportPreview::showMessage(const QString& text) {
    m_report.reset();
    m_message = text;
    rearrange();
}

QSize ReportPreview::shownPageSize() const {
    const double scale = std::min(1.25, (viewport()->width() - 2 * gapAroundPages) / PagedReport::pageSize.width());
    return (PagedReport::pageSize * scale).toSize();
}

void ReportPreview::rearrange() {
    m_rendered.clear();
    const int length = gapAroundPages + pageCount() * (shownPageSize().height() + gapAroundPages);
    verticalScrollBar()->setRange(0, std::max(0, length - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void ReportPreview::resizeEvent(QResizeEvent* /*event*/) {
    rearrange();
}

const QPixmap& ReportPreview::renderedPage(int page) {
    if (!m_rendered.contains(page)) {
        auto pixmap = std::make_unique<QPixmap>(shownPageSize() * devicePixelRatioF());
        pixmap->fill(Qt::white);
        QPainter painter(pixmap.get());
        const double scale = pixmap->width() / PagedReport::pageSize.width();
        painter.scale(scale, scale);
        m_report->paintPage(painter, page);
        painter.end();
        m_rendered.insert(page, pixmap.release());
    }
    return *m_rendered.object(page);
}

void ReportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (!m_report) {
        painter.drawText(viewport()->rect().adjusted(40, 20, -40, -20), Qt::AlignCenter | Qt::TextWordWrap, m_message);
        return;
    }
    painter.fillRect(viewport()->rect(), palette().mid());
    QRect sheet({(viewport()->width() - shownPageSize().width()) / 2, gapAroundPages - verticalScrollBar()->value()},
                shownPageSize());
    for (int page = 0; page < pageCount(); ++page) {
        if (sheet.intersects(viewport()->rect()))
            painter.drawPixmap(sheet, renderedPage(page));
        sheet.translate(0, sheet.height() + gapAroundPages);
    }
}

} // namespace tangible::gui
