#include "core/output/escape.h"
#include "core/output/report/markup.h"

#include <array>
#include <cctype>
#include <cstdio>

namespace tangible {
namespace {

std::string linkTarget(const std::string& path) {
    std::string out;
    for (const char c : path) {
        const auto byte = static_cast<unsigned char>(c);
        std::array<char, 4> code{c};
        if (byte >= 0x80 || (std::isalnum(byte) == 0 && std::string_view("/._-").find(c) == std::string_view::npos))
            std::snprintf(code.data(), code.size(), "%%%02X", byte);
        out += code.data();
    }
    return out;
}

std::string markdownRow(const std::vector<std::string>& cells) {
    std::string out = "|";
    for (const std::string& cell : cells)
        out += " " + markdownEscaped(cell) + " |";
    return out + "\n";
}

class MarkdownWriter {
public:
    explicit MarkdownWriter(const PictureSource& path) : m_path(path) {}

    std::string operator()(const Heading& heading) const {
        return (heading.level == 1 ? "## " : "### ") + heading.number + " " + markdownEscaped(heading.text) + "\n";
    }

    std::string operator()(const Paragraph& paragraph) const {
        return (paragraph.isWarning ? "> " : "") + markdownEscaped(paragraph.text) + "\n";
    }

    std::string operator()(const PrintedTable& table) const {
        std::string out = "**" + markdownEscaped(table.caption) + "**\n\n" + markdownRow(table.columns) + "|";
        for (const bool numeric : table.numeric)
            out += numeric ? " ---: |" : " --- |";
        out += "\n";
        for (const auto& row : table.rows)
            out += markdownRow(row);
        return table.note.empty() ? out : out + "\n" + markdownEscaped(table.note) + "\n";
    }

    std::string operator()(const Illustration& illustration) const {
        const std::string caption = markdownEscaped(illustration.caption);
        return "![" + caption + "](" + linkTarget(m_path(illustration)) + ")\n\n*" + caption + "*\n";
    }

private:
    const PictureSource& m_path;
};

} // namespace

std::string toMarkdown(const Document& document, const PictureSource& path) {
    std::string out = "# " + markdownEscaped(document.title) + "\n\n" + markdownEscaped(document.subtitle) + "\n";
    for (const Block& block : document.blocks)
        out += "\n" + std::visit(MarkdownWriter(path), block);
    return out;
}

} // namespace tangible
