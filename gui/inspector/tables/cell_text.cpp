#include "gui/inspector/tables/cell_text.h"

namespace tangible::gui {
namespace {

/// What a spreadsheet would run as a formula, where `-2` is only a number.
bool looksLikeSpreadsheetFormula(const QString& cell) {
    bool isNumber = false;
    cell.toDouble(&isNumber);
    return !isNumber && !cell.isEmpty() && QStringView(u"=+-@").contains(cell[0]);
}

/// Reads the quoted cell that opens at `at` and moves past it. False if the quote is just part of the text.
bool readQuotedCell(const QString& text, qsizetype& at, QString& cell) {
    qsizetype end = text.indexOf(u'"', at + 1);
    while (end >= 0 && text.mid(end + 1, 1) == u"\"")
        end = text.indexOf(u'"', end + 2);
    if (end < 0 || (text[end + 1] != u'\t' && text[end + 1] != u'\n'))
        return false;
    cell = text.mid(at + 1, end - at - 1).replace("\"\"", "\"");
    at = end + 1;
    return true;
}

} // namespace

QString cellsToText(const CellRows& rows) {
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            if (looksLikeSpreadsheetFormula(cell))
                cell.prepend(u'\'');
            if (cell.contains(u'\t') || cell.contains(u'\n') || cell.contains(u'\r') || cell.contains(u'"'))
                cell = u'"' + cell.replace("\"", "\"\"") + u'"';
        }
        text += row.join(u'\t') + u'\n';
    }
    return text;
}

CellRows cellsFromText(QString text) {
    text.replace("\r\n", "\n").replace(u'\r', u'\n');
    if (!text.isEmpty() && !text.endsWith(u'\n'))
        text += u'\n';
    CellRows rows;
    QStringList row;
    for (qsizetype at = 0; at < text.size(); ++at) {
        QString cell;
        if (text[at] != u'"' || !readQuotedCell(text, at, cell))
            for (; text[at] != u'\t' && text[at] != u'\n'; ++at)
                cell += text[at];
        row << (cell.startsWith(u'\'') && looksLikeSpreadsheetFormula(cell.mid(1)) ? cell.mid(1) : cell);
        if (text[at] == u'\n')
            rows << std::exchange(row, {});
    }
    return rows;
}

} // namespace tangible::gui
