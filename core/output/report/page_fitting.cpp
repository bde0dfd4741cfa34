#include "core/output/report/page_fitting.h"

#include "core/output/cell_text.h"
#include "core/output/plain_text.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible {
namespace {

constexpr double charactersAcrossPage = 86;
constexpr double charactersBetweenColumns = 2;
constexpr double longestKeptWord = 16;
constexpr std::size_t bytesInCell = 400;
constexpr std::size_t categoriesInChart = 40;

/// Removes and returns as much as one cell may hold, ending at a space if it can.
std::string takeCellPart(std::string_view& text) {
    std::size_t length = text.size();
    if (length > bytesInCell) {
        const std::size_t space = text.rfind(' ', bytesInCell);
        length = space != std::string_view::npos && space > bytesInCell / 2 ? space : bytesInCell;
        while (length > 1 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U)
            --length;
    }
    std::string part(text.substr(0, length));
    text = trimmed(text.substr(length));
    return part;
}

PrintedTable withColumns(const PrintedTable& table, const std::vector<std::size_t>& columns) {
    PrintedTable part;
    for (const std::size_t c : columns) {
        part.columns.push_back(abbreviated(table.columns[c], bytesInCell / 2));
        part.numeric.push_back(table.numeric[c]);
    }
    for (const auto& row : table.rows) {
        std::vector<std::string_view> left;
        for (const std::size_t c : columns)
            left.emplace_back(row[c]);
        do {
            std::vector<std::string>& cells = part.rows.emplace_back();
            for (std::string_view& text : left)
                cells.push_back(takeCellPart(text));
        } while (!std::ranges::all_of(left, &std::string_view::empty));
    }
    return part;
}

void widenFor(ColumnDemand& demand, const std::string& text) {
    const std::string shown = printable(text);
    demand.natural = std::max(demand.natural, static_cast<double>(displayWidth(shown)));
    for (const std::string& word : split(shown, ' '))
        demand.least = std::max(demand.least, std::min(static_cast<double>(displayWidth(word)), longestKeptWord));
}

} // namespace

std::vector<ColumnDemand> columnDemands(const PrintedTable& table) {
    std::vector<ColumnDemand> demands(table.columns.size(), {1, 1});
    for (std::size_t c = 0; c < demands.size(); ++c) {
        widenFor(demands[c], table.columns[c]);
        for (const auto& row : table.rows)
            widenFor(demands[c], row[c]);
    }
    return demands;
}

std::vector<PrintedTable> splitForPages(const PrintedTable& table, std::size_t keyColumns) {
    keyColumns = std::min<std::size_t>(keyColumns, 4);
    const std::vector<ColumnDemand> demands = columnDemands(table);
    std::vector<PrintedTable> parts;
    std::vector<std::size_t> columns;
    const auto widthWith = [&](std::size_t next) {
        double width = demands[next].least;
        for (const std::size_t c : columns)
            width += demands[c].least + charactersBetweenColumns;
        return width;
    };
    for (std::size_t c = 0; c < demands.size(); ++c) {
        if (c > 0 && std::ranges::all_of(table.rows, [c](const auto& row) { return row[c].empty(); }))
            continue;
        if (columns.size() > keyColumns && widthWith(c) > charactersAcrossPage) {
            parts.push_back(withColumns(table, columns));
            columns.resize(keyColumns);
        }
        columns.push_back(c);
    }
    parts.push_back(withColumns(table, columns));
    parts.back().note = table.note;
    return parts;
}

std::vector<Chart> splitForPages(const Chart& chart) {
    const auto isShown = [&chart](std::optional<double> value) { return value && (!chart.logY || *value > 0); };
    const auto hasFigures = [&](const Series& series) {
        return std::ranges::any_of(series.samples,
                                   [&](const Sample& s) { return isShown(s.y) || isShown(s.low) || isShown(s.high); });
    };
    if (std::ranges::none_of(chart.series, hasFigures))
        return {};
    if (chart.categories.size() <= categoriesInChart)
        return {chart};
    const std::size_t count = (chart.categories.size() + categoriesInChart - 1) / categoriesInChart;
    std::vector<Chart> parts;
    for (std::size_t i = 0; i < count; ++i) {
        const auto first = static_cast<std::ptrdiff_t>(chart.categories.size() * i / count);
        const auto end = static_cast<std::ptrdiff_t>(chart.categories.size() * (i + 1) / count);
        Chart& part = parts.emplace_back(chart);
        part.title = msg("%1 (%2 of %3)", chart.title, i + 1, count);
        part.categories = std::vector(chart.categories.begin() + first, chart.categories.begin() + end);
        part.categoryElements.clear();
        part.marked.reset();
        for (Series& series : part.series) {
            std::erase_if(series.samples, [&](const Sample& s) { return s.x < double(first) || s.x >= double(end); });
            for (Sample& sample : series.samples)
                sample.x -= static_cast<double>(first);
        }
    }
    return parts;
}

std::vector<double> fitColumns(const std::vector<ColumnDemand>& demands, double total) {
    std::vector<double> widths(demands.size());
    const auto capAt = [&](double cap) {
        double sum = 0;
        for (std::size_t c = 0; c < demands.size(); ++c)
            sum += widths[c] = std::max(demands[c].least, std::min(demands[c].natural, cap));
        return sum;
    };
    double fits = 0;
    double tooWide = total;
    for (int halving = 0; halving < 30; ++halving) {
        const double cap = (fits + tooWide) / 2;
        (capAt(cap) <= total ? fits : tooWide) = cap;
    }
    const double scale = std::min(1.0, total / capAt(fits));
    for (double& width : widths)
        width *= scale;
    return widths;
}

} // namespace tangible
