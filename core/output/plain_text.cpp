#include "core/output/plain_text.h"

#include "core/output/cell_text.h"
#include "core/results/caveat.h"
#include "core/results/measured_text.h"
#include "core/support/text.h"

#include <algorithm>
#include <clocale>
#include <cwchar>

namespace tangible {
namespace {

constexpr std::size_t lazyRowsShown = 100;
/// One very long cell overflows its column instead of widening every row.
constexpr std::size_t widestPaddedColumn = 60;

std::string alignedRows(const std::vector<std::vector<std::string>>& rows, const std::vector<bool>& numeric) {
    std::vector<std::size_t> widths(numeric.size());
    for (const auto& row : rows)
        for (std::size_t c = 0; c < row.size(); ++c)
            widths[c] = std::max(widths[c], std::min(displayWidth(row[c]), widestPaddedColumn));
    std::string out;
    const auto appendRow = [&](const std::vector<std::string>& row) {
        for (std::size_t c = 0; c < row.size(); ++c) {
            const std::string padding(widths[c] - std::min(widths[c], displayWidth(row[c])), ' ');
            out += "  " + (numeric[c] ? padding + row[c] : row[c] + padding);
        }
        out.erase(out.find_last_not_of(' ') + 1);
        out += '\n';
    };
    std::vector<std::string> rules;
    rules.reserve(widths.size());
    for (const std::size_t width : widths)
        rules.emplace_back(width, '-');
    appendRow(rows.front());
    appendRow(rules);
    std::for_each(rows.begin() + 1, rows.end(), appendRow);
    return out;
}

std::string plainTable(const Table& table, int digits) {
    const std::size_t shown = table.lazyRow ? std::min(table.rowCount(), lazyRowsShown) : table.rowCount();
    std::vector<std::vector<std::string>> rows(1);
    for (const Message& column : table.columns)
        rows.front().push_back(printable(column.str()));
    std::vector<bool> numeric(table.columns.size());
    for (std::size_t r = 0; r < shown; ++r) {
        const Row row = table.row(r);
        rows.emplace_back();
        for (std::size_t c = 0; c < std::min(row.cells.size(), numeric.size()); ++c) {
            rows.back().push_back(isMissing(row, c) ? "-" : printable(cellText(row, c, digits)));
            numeric[c] = numeric[c] || isFigure(row, c);
        }
    }
    std::string out = printable(Caveat(table).after(table.title).str()) + '\n' +
                      (shown > 0 ? alignedRows(rows, numeric) : "  None.\n");
    if (shown < table.rowCount())
        out += "  " + msg("These are the first %1 rows of %2. --csv gives them all.", shown, table.rowCount()).str() +
               "\n";
    if (!table.note.empty())
        out += "  " + wrapped(printable(table.note.str()), 2) + '\n';
    return out;
}

std::string plainVerdicts(const std::vector<Verdict>& verdicts, const Net& net) {
    std::string out;
    for (const Verdict& verdict : verdicts) {
        const std::string question = printable(verdict.question.str());
        out += question + (question.ends_with('?') ? " " : ": ") + answerText(verdict.answer).str() + '\n';
        if (!verdict.explanation.empty())
            out += "  " + wrapped(printable(verdict.explanation.str()), 2) + '\n';
        if (verdict.pointer.trace && !verdict.pointer.trace->empty())
            out +=
                "  " + wrapped(printable(msg("Firings: %1", traceText(net, *verdict.pointer.trace)).str()), 4) + '\n';
    }
    return out;
}

} // namespace

std::size_t displayWidth(std::string_view text) {
    if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
        return text.size();
    static auto* const unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    auto* const previous = uselocale(unicode);
    std::size_t width = 0;
    for (const char32_t point : codePoints(text)) {
        const int columns = wcwidth(static_cast<wchar_t>(point));
        width += columns < 0 ? 1 : static_cast<std::size_t>(columns);
    }
    uselocale(previous);
    return width;
}

std::string wrapped(std::string_view text, std::size_t indent, std::size_t width) {
    std::string out;
    std::size_t column = indent;
    for (const std::string& word : split(text, ' ')) {
        const std::size_t length = displayWidth(word);
        if (column > indent && column + 1 + length > width) {
            out += '\n' + std::string(indent, ' ');
            column = indent;
        } else if (column > indent) {
            out += ' ';
            ++column;
        }
        out += word;
        column += length;
    }
    return out;
}

std::string toPlainText(const Findings& findings, const Net& net) {
    std::string heading;
    for (const Message* line : {&findings.title, &findings.summary})
        if (!line->empty())
            heading += wrapped(printable(line->str())) + '\n';
    std::vector<std::string> parts{heading, plainVerdicts(findings.verdicts, net)};
    for (const Table& table : findings.tables)
        parts.push_back(plainTable(table, findings.significantDigits));
    std::string& grounds = parts.emplace_back();
    if (!findings.method.empty())
        grounds += wrapped(printable(msg("Method: %1", findings.method).str())) + '\n';
    if (findings.guarantee)
        grounds += wrapped(guaranteeMeaning(*findings.guarantee).str()) + '\n';
    std::erase(parts, "");
    return join(parts, "\n");
}

} // namespace tangible
