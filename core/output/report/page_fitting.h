#pragma once

#include "core/output/report/document.h"

#include <vector>

namespace tangible {

/// Tables that each fit the width of a page and repeat the key columns. Blank columns are left out, and a very long
/// cell runs on in further rows.
[[nodiscard]] std::vector<PrintedTable> splitForPages(const PrintedTable& table, std::size_t keyColumns);
/// Charts with few enough categories to label them all. None if the chart has nothing to show.
[[nodiscard]] std::vector<Chart> splitForPages(const Chart& chart);

struct ColumnDemand {
    double least = 0;   ///< Narrower, and words would break.
    double natural = 0; ///< Wide enough that nothing wraps.
};

/// In characters.
[[nodiscard]] std::vector<ColumnDemand> columnDemands(const PrintedTable& table);
/// Widths that add up to at most `total`. The widest columns give way first.
[[nodiscard]] std::vector<double> fitColumns(const std::vector<ColumnDemand>& demands, double total);

} // namespace tangible
