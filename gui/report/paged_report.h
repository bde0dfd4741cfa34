#pragma once

#include "core/output/report/document.h"

#include <QByteArray>
#include <QSizeF>
#include <QString>

#include <functional>
#include <vector>

class QPainter;

namespace tangible::gui {

/// A document set on A4 pages, for the preview and the PDF alike. Lengths are in pixels at 96 to the inch.
class PagedReport {
public:
    static constexpr QSizeF pageSize{794, 1123};
    using Page = std::vector<std::function<void(QPainter&)>>;

    explicit PagedReport(const Document& document);

    [[nodiscard]] int pageCount() const { return static_cast<int>(m_pages.size()); }
    void paintPage(QPainter& painter, int page) const;
    [[nodiscard]] QByteArray toPdf() const;

private:
    QString m_title;
    std::vector<Page> m_pages;
};

} // namespace tangible::gui
