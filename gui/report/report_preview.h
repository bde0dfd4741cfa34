#pragma once

#include "gui/report/paged_report.h"

#include <QAbstractScrollArea>
#include <QCache>
#include <QPixmap>

#include <optional>

namespace tangible::gui {

/// The pages of a report, one under another and as wide as the widget allows.
class ReportPreview final : public QAbstractScrollArea {
public:
    explicit ReportPreview(QWidget* parent = nullptr);

    void showPages(PagedReport pages);
    /// Plain text in place of the pages.
    void showMessage(const QString& text);
    [[nodiscard]] int pageCount() const { return m_report ? m_report->pageCount() : 0; }
    [[nodiscard]] const QString& message() const { return m_message; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QSize shownPageSize() const;
    [[nodiscard]] const QPixmap& renderedPage(int page);
    void rearrange();

    std::optional<PagedReport> m_report;
    QString m_message;
    QCache<int, QPixmap> m_rendered{8};
};

} // namespace tangible::gui
