#pragma once

#include <QList>
#include <QStringList>

// Cells as spreadsheets put them on the clipboard: tabs between them, a line for each row, and quotes round a cell
// that holds a tab, a line end or a quote.
namespace tangible::gui {

using CellRows = QList<QStringList>;

[[nodiscard]] QString cellsToText(const CellRows& rows);
[[nodiscard]] CellRows cellsFromText(QString text);

} // namespace tangible::gui
