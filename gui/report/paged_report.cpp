#include "gui/report/paged_report.h"

#include "core/output/cell_text.h"
#include "core/output/report/page_fitting.h"
#include "core/support/version.h"
#include "gui/canvas/figure.h"
#include "gui/charts/chart_figure.h"
#include "gui/report/text_box.h"
#include "gui/support/strings.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace tangible::gui {
namespace {

constexpr double pageMargin = 76;
constexpr double textWidth = PagedReport::pageSize.width() - 2 * pageMargin;
constexpr double textBottom = PagedReport::pageSize.height() - pageMargin - 10;
constexpr double tallestPicture = textBottom - pageMargin - 130;
constexpr double cellPadding = 7;
constexpr double rowPadding = 2.5;

constexpr QColor inkColour{0x1c, 0x21, 0x28};
constexpr QColor mutedColour{0x57, 0x60, 0x6a};
constexpr QColor ruleColour{0xd0, 0xd7, 0xde};
constexpr QColor stripeColour{0xf3, 0xf5, 0xf8};
constexpr QColor accentColour{0x0b, 0x5c, 0xad};
constexpr QColor warningColour{0xbf, 0x87, 0x00};

constexpr TextStyle bodyStyle{.pixels = 12};
constexpr TextStyle cellStyle{.pixels = 11};
constexpr TextStyle boldCellStyle{.pixels = 11, .bold = true};
constexpr TextStyle noteStyle{.pixels = 11, .colour = mutedColour};

TextBox boxOf(const std::string& text, const TextStyle& style, double width = textWidth) {
    return TextBox::wrap(qs(printable(text)), style, width);
}

std::vector<double> measuredColumns(const PrintedTable& table) {
    std::vector<ColumnDemand> demands(table.columns.size());
    const auto widen = [&demands](const std::vector<std::string>& cells, const QFontMetricsF& metrics) {
        const auto widthOf = [&](const QString& text) { return metrics.horizontalAdvance(text) + 2 * cellPadding + 1; };
        for (std::size_t c = 0; c < cells.size(); ++c) {
            const QString text = qs(printable(cells[c]));
            demands[c].natural = std::max(demands[c].natural, widthOf(text));
            for (const QString& word : text.split(' '))
                demands[c].least = std::max(demands[c].least, widthOf(word.left(16)));
        }
    };
    widen(table.columns, QFontMetricsF(boldCellStyle.font()));
    const QFontMetricsF metrics(cellStyle.font());
    for (const auto& row : table.rows)
        widen(row, metrics);
    std::vector<double> widths = fitColumns(demands, textWidth);
    const double spare = textWidth / 2 - std::reduce(widths.begin(), widths.end());
    for (double& width : widths)
        width += std::max(0.0, spare) / static_cast<double>(widths.size());
    return widths;
}

struct SetRow {
    std::vector<TextBox> cells{};
    double height = 0;

    SetRow(const std::vector<std::string>& texts, const PrintedTable& table, const std::vector<double>& widths,
           TextStyle style) {
        for (std::size_t c = 0; c < texts.size(); ++c) {
            style.alignment = table.numeric[c] ? Qt::AlignRight : Qt::AlignLeft;
            cells.push_back(boxOf(texts[c], style, widths[c] - 2 * cellPadding));
            height = std::max(height, cells.back().height() + 2 * rowPadding);
        }
    }
};

/// Sets blocks down the pages. A heading waits until it is known that the start of the next block fits under it.
class PageSetter {
public:
    explicit PageSetter(const Document& document) : m_document(document) {}

    std::vector<PagedReport::Page> set() {
        newPage();
        put(boxOf(m_document.title, {.pixels = 26, .bold = true}));
        put(boxOf(m_document.subtitle, {.pixels = 14, .colour = mutedColour}));
        m_y += 10;
        for (const Block& block : m_document.blocks)
            std::visit([this](const auto& content) { add(content); }, block);
        addFooters();
        return std::move(m_pages);
    }

private:
    void newPage() {
        m_pages.emplace_back();
        m_y = pageMargin;
    }

    void fill(const QRectF& area, const QColor& colour) {
        m_pages.back().emplace_back([area, colour](QPainter& painter) { painter.fillRect(area, colour); });
    }

    void putAt(TextBox box, QPointF at) {
        m_pages.back().emplace_back([box = std::move(box), at](QPainter& painter) { box.paint(painter, at); });
    }

    void put(const TextBox& box, double indent = 0) {
        putAt(box, {pageMargin + indent, m_y});
        m_y += box.height();
    }

    /// Makes sure that this much fits on the page, and sets the headings that were waiting.
    void makeRoom(double height) {
        constexpr double numberWidth = 34;
        constexpr double spaceAbove = 16;
        constexpr double spaceBelow = 12;
        constexpr double leastUnderHeading = 130;
        if (!m_waiting.empty())
            height = std::max(height, leastUnderHeading);
        std::vector<TextBox> boxes;
        for (const Heading& heading : m_waiting) {
            boxes.push_back(
                boxOf(heading.text, {.pixels = heading.level == 1 ? 17 : 14, .bold = true}, textWidth - numberWidth));
            height += spaceAbove + boxes.back().height() + spaceBelow;
        }
        if (m_y + height > textBottom && m_y > pageMargin)
            newPage();
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            m_y += m_y > pageMargin && i == 0 ? spaceAbove : 0;
            putAt(boxOf(m_waiting[i].number, {boxes[i].style.pixels, true, accentColour}), {pageMargin, m_y});
            put(boxes[i], numberWidth);
            if (m_waiting[i].level == 1)
                fill({pageMargin, m_y + 2, textWidth, 0.75}, ruleColour);
            m_y += m_waiting[i].level == 1 ? spaceBelow : spaceBelow / 2;
        }
        m_waiting.clear();
    }

    void flow(const std::string& text, const TextStyle& style, bool isWarning) {
        const double indent = isWarning ? 12 : 0;
        const TextBox box = boxOf(text, style, textWidth - indent);
        makeRoom(std::min(box.height(), 3 * style.lineHeight()));
        for (const QString& line : box.lines) {
            makeRoom(style.lineHeight());
            if (isWarning)
                fill({pageMargin, m_y, 3, style.lineHeight() + 0.2}, warningColour);
            put({style, box.width, {line}}, indent);
        }
        m_y += 8;
    }

    void add(const Heading& heading) { m_waiting.push_back(heading); }
    void add(const Paragraph& paragraph) { flow(paragraph.text, bodyStyle, paragraph.isWarning); }

    void putRow(const SetRow& row) {
        double x = pageMargin;
        for (const TextBox& cell : row.cells) {
            putAt(cell, {x + cellPadding, m_y + rowPadding});
            x += cell.width + 2 * cellPadding;
        }
        m_y += row.height;
    }

    void add(const PrintedTable& table) {
        const std::vector<double> widths = measuredColumns(table);
        const double width = std::reduce(widths.begin(), widths.end());
        const TextBox caption = boxOf(table.caption, boldCellStyle);
        const SetRow header(table.columns, table, widths, boldCellStyle);
        std::vector<SetRow> rows;
        for (const auto& cells : table.rows)
            rows.emplace_back(cells, table, widths, cellStyle);
        const auto rule = [&](double thickness) { fill({pageMargin, m_y, width, thickness}, inkColour); };
        const auto putHeader = [&] {
            rule(1.2);
            m_y += 2;
            putRow(header);
            rule(0.6);
            m_y += 1;
        };
        // A short table is not split, and a long one does not start at the very foot of a page.
        double opening = 0;
        for (std::size_t r = 0; r < rows.size() && opening < 140; ++r)
            opening += rows[r].height;
        makeRoom(caption.height() + header.height + opening + 12);
        m_y += 4;
        put(caption);
        m_y += 4;
        putHeader();
        for (std::size_t r = 0; r < rows.size(); ++r) {
            const double note = r + 1 == rows.size() && !table.note.empty() ? 6 + 3 * noteStyle.lineHeight() : 0;
            if (r > 0 && m_y + rows[r].height + note > textBottom) {
                rule(0.6);
                newPage();
                putHeader();
            }
            if (r % 2 == 1)
                fill({pageMargin, m_y, width, rows[r].height}, stripeColour);
            putRow(rows[r]);
        }
        rule(1.2);
        m_y += 6;
        if (!table.note.empty())
            flow(table.note, noteStyle, false);
        m_y += 8;
    }

    void add(const Illustration& illustration) {
        const std::optional<Chart>& chart = illustration.chart;
        // A little flatter than on the screen, so that three charts share a page.
        const QSize layout =
            chart ? preferredChartSize(*chart) - QSize(0, chart->categories.size() > 12 ? 0 : 60) : QSize();
        const QSizeF natural = chart ? QSizeF(layout) * 0.82 : figureSize(*m_document.net);
        const QSizeF size = natural * std::min({1.0, textWidth / natural.width(), tallestPicture / natural.height()});
        const TextBox caption = boxOf(illustration.caption, {11, false, mutedColour, Qt::AlignHCenter});
        makeRoom(size.height() + caption.height() + 8);
        const QRectF area({pageMargin + (textWidth - size.width()) / 2, m_y + 4}, size);
        m_pages.back().emplace_back([chart, layout, net = m_document.net, area](QPainter& painter) {
            painter.save();
            if (chart)
                paintChart(*chart, painter, area, layout);
            else
                paintFigure(painter, area, *net);
            painter.restore();
        });
        m_y += size.height() + 8;
        put(caption);
        m_y += 14;
    }

    void addFooters() {
        const QString title = QFontMetricsF(noteStyle.font())
                                  .elidedText(qs(printable(m_document.title)), Qt::ElideRight, textWidth - 140);
        for (std::size_t page = 0; page < m_pages.size(); ++page) {
            const TextBox number = boxOf(msg("Page %1 of %2", page + 1, m_pages.size()).str(m_document.translate),
                                         {11, false, mutedColour, Qt::AlignRight});
            m_pages[page].emplace_back([title, number](QPainter& painter) {
                const QPointF at(pageMargin, textBottom + 26);
                painter.fillRect(QRectF(at.x(), at.y() - 4, textWidth, 0.75), ruleColour);
                TextBox{noteStyle, textWidth, {title}}.paint(painter, at);
                number.paint(painter, at);
            });
        }
    }

    const Document& m_document;
    std::vector<PagedReport::Page> m_pages;
    std::vector<Heading> m_waiting;
    double m_y = 0;
};

} // namespace

PagedReport::PagedReport(const Document& document) : m_title(qs(document.title)), m_pages(PageSetter(document).set()) {}

void PagedReport::paintPage(QPainter& painter, int page) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const auto& paint : m_pages.at(static_cast<std::size_t>(page)))
        paint(painter);
}

QByteArray PagedReport::toPdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(m_title);
    writer.setCreator(QString::fromStdString("Tangible " + version()));
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    QPainter painter(&writer);
    for (int page = 0; page < pageCount(); ++page) {
        if (page > 0)
            writer.newPage();
        paintPage(painter, page);
    }
    painter.end();
    return buffer.data();
}

} // namespace tangible::gui
