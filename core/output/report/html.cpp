#include "core/output/escape.h"
#include "core/output/report/markup.h"
#include "core/support/version.h"

#include <algorithm>

namespace tangible {
namespace {

constexpr const char* styleSheet = R"(
body { font: 16px/1.5 system-ui, "DejaVu Sans", sans-serif; color: #1c2128; background: #fff;
       max-width: 52rem; margin: 3rem auto; padding: 0 1.25rem; overflow-wrap: break-word; }
h1 { font-size: 2rem; line-height: 1.2; margin: 0; }
h2 { font-size: 1.35rem; margin: 2.5rem 0 0.75rem; padding-bottom: 0.25rem; border-bottom: 1px solid #d0d7de; }
h3 { font-size: 1.1rem; margin: 1.75rem 0 0.5rem; }
h2, h3, .caption { break-after: avoid; }
.number { color: #0b5cad; margin-right: 0.4em; }
.subtitle, .note, figcaption { color: #57606a; }
.subtitle { margin: 0.25rem 0 1.25rem; }
nav ol { columns: 2 14rem; margin: 0; }
a { color: #0b5cad; text-decoration: none; }
.warning { border-left: 3px solid #bf8700; background: #fff8e6; padding: 0.4rem 0.75rem; }
.caption { font-weight: 600; margin: 1.5rem 0 0.4rem; }
.table, .note, .caption, figcaption { font-size: 0.9rem; }
.table { overflow-x: auto; margin-bottom: 1rem; }
table { border-collapse: collapse; min-width: 40%; border-block: 2px solid #1c2128; }
th, td { padding: 0.2rem 0.7rem; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid #1c2128; vertical-align: bottom; }
tbody tr:nth-child(even) { background: #f3f5f8; }
tr, figure { break-inside: avoid; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
.long { overflow-wrap: anywhere; min-width: 8rem; }
figure { margin: 1.5rem 0; text-align: center; }
figure svg { max-width: 100%; height: auto; }
@media print { body { font-size: 10pt; margin: 0; max-width: none; } nav { display: none; } }
@page { margin: 20mm; @bottom-center { content: counter(page); } }
)";

class HtmlWriter {
public:
    explicit HtmlWriter(const PictureSource& svg) : m_svg(svg) {}

    std::string operator()(const Heading& heading) const {
        const std::string tag = "h" + std::to_string(heading.level + 1);
        return "<" + tag + " id=\"section-" + heading.number + "\"><span class=\"number\">" + heading.number +
               "</span> " + htmlEscaped(heading.text) + "</" + tag + ">\n";
    }

    std::string operator()(const Paragraph& paragraph) const {
        return element("p", paragraph.isWarning ? "warning" : "", paragraph.text) + "\n";
    }

    std::string operator()(const PrintedTable& table) const {
        std::string out = element("p", "caption", table.caption) + "\n<div class=\"table\"><table>\n<thead>" +
                          row("th", table.columns, table) + "</thead>\n<tbody>\n";
        for (const auto& cells : table.rows)
            out += row("td", cells, table) + "\n";
        return out + "</tbody>\n</table></div>\n" + (table.note.empty() ? "" : element("p", "note", table.note) + "\n");
    }

    std::string operator()(const Illustration& illustration) const {
        const std::string svg = m_svg(illustration);
        return "<figure>\n" + svg.substr(std::min(svg.find("<svg"), svg.size())) +
               element("figcaption", "", illustration.caption) + "\n</figure>\n";
    }

    static std::string element(const std::string& tag, const std::string& style, const std::string& text) {
        return "<" + tag + (style.empty() ? "" : " class=\"" + style + "\"") + ">" + htmlEscaped(text) + "</" + tag +
               ">";
    }

private:
    static std::string row(const std::string& tag, const std::vector<std::string>& cells, const PrintedTable& table) {
        std::string out = "<tr>";
        for (std::size_t c = 0; c < cells.size(); ++c) {
            const char* textStyle = cells[c].size() > 30 ? "long" : "";
            out += element(tag, table.numeric[c] ? "figure" : textStyle, cells[c]);
        }
        return out + "</tr>";
    }

    const PictureSource& m_svg;
};

std::string htmlContents(const Document& document) {
    std::string out = "<nav><ol>\n";
    for (const Block& block : document.blocks)
        if (const auto* heading = std::get_if<Heading>(&block); heading && heading->level == 1)
            out += "<li><a href=\"#section-" + heading->number + "\">" + htmlEscaped(heading->text) + "</a></li>\n";
    return out + "</ol></nav>\n";
}

} // namespace

std::string toHtml(const Document& document, const PictureSource& svg) {
    std::string out = "<!DOCTYPE html>\n<html lang=\"" + htmlEscaped(document.language) + "\">\n";
    out += "<head>\n<meta charset=\"utf-8\">\n"
           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
           "<meta name=\"generator\" content=\"Tangible " +
           version() + "\">\n";
    out += HtmlWriter::element("title", "", document.title) + "\n<style>" + styleSheet + "</style>\n</head>\n<body>\n";
    out += HtmlWriter::element("h1", "", document.title) + "\n";
    out += HtmlWriter::element("p", "subtitle", document.subtitle) + "\n" + htmlContents(document);
    for (const Block& block : document.blocks)
        out += std::visit(HtmlWriter(svg), block);
    return out + "</body>\n</html>\n";
}

} // namespace tangible
