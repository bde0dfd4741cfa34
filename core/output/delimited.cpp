#include "core/output/delimited.h"

#include "core/output/cell_text.h"
#include "core/results/caveat.h"
#include "core/results/measured_text.h"
#include "core/support/text.h"

namespace tangible {
namespace {

Message guaranteeWords(const Caveat& caveat) {
    const Message words = caveat.words();
    return words.empty() && !caveat.guarantees().empty() ? guaranteeWord(*caveat.guarantees().rbegin()) : words;
}

} // namespace

std::string delimitedLines(const Table& table, char separator, std::string (*quote)(std::string),
                           const Message::Translator& translate) {
    std::string out;
    const auto appendLine = [&](const Row& row) {
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            std::string text = cellText(row, column, 0, translate);
            const bool plain = isNumber(row.cells[column]) && (!row.measuredAt(column) || parseNumber(text));
            out.append(column > 0 ? 1 : 0, separator).append(plain ? text : quote(std::move(text)));
        }
        out += '\n';
    };
    // False as soon as it meets a row that needs the column of guarantees, and has none.
    const auto write = [&](bool withGuarantees) {
        out.clear();
        Row headings{.cells = {table.columns.begin(), table.columns.end()}};
        if (withGuarantees)
            headings.cells.emplace_back(msg("Guarantee"));
        appendLine(headings);
        for (std::size_t index = 0; index < table.rowCount(); ++index) {
            Row row = table.row(index);
            Caveat caveat;
            caveat.add(row);
            if (withGuarantees) {
                row.cells.resize(table.columns.size());
                row.cells.emplace_back(guaranteeWords(caveat));
            } else if (!caveat.words().empty()) {
                return false;
            }
            appendLine(row);
        }
        return true;
    };
    if (!write(false))
        write(true);
    return out;
}

} // namespace tangible
