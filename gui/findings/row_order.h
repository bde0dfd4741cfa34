#pragma once

#include "core/results/findings.h"
#include "core/support/job.h"

#include <QString>

#include <vector>

namespace tangible::gui {

/// Which rows of a table to show, and in what order.
struct RowOrder {
    int column = -1; ///< -1: as the table has them.
    bool descending = false;
    QString filter{}; ///< Words that must all occur in a row, in any case.

    [[nodiscard]] bool isNatural() const { return column < 0 && filter.trimmed().isEmpty(); }
    bool operator==(const RowOrder&) const = default;
};

/// The indices of the rows, among the first `count`, that pass the filter. Numbers sort by value, "p2" comes before
/// "p10", and empty cells are always last. Makes each row once; safe on any thread if the table's rows are.
[[nodiscard]] Result<std::vector<std::uint32_t>> arrangeRows(const Table& table, std::size_t count,
                                                             const RowOrder& order, int digits, const Job& job);

} // namespace tangible::gui
