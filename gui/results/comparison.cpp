#include "gui/results/comparison.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace tangible::gui {
namespace {

using FiguresByElement = std::map<ElementRef, double>;

const double* figureOf(const Row& row) {
    return row.pointer.elements.size() == 1 && row.cells.size() >= 2 ? std::get_if<double>(&row.cells[1]) : nullptr;
}

FiguresByElement figuresOf(const Table& table) {
    FiguresByElement figures;
    for (const Row& row : table.rows)
        if (const double* figure = figureOf(row))
            figures[row.pointer.elements.front()] = *figure;
    return figures;
}

void addPinnedColumns(Table& table, const FiguresByElement& pinned) {
    table.columns.insert(table.columns.begin() + 2, {msg("Pinned"), msg("Change in per cent")});
    for (Row& row : table.rows) {
        const auto before = row.pointer.elements.empty() ? pinned.end() : pinned.find(row.pointer.elements.front());
        const double* now = figureOf(row);
        Cell change;
        if (now && before != pinned.end() && before->second != 0) // Further digits of a difference may not hold.
            change = std::round(1e4 * (*now - before->second) / std::abs(before->second)) / 100 + 0.0;
        row.cells.insert(row.cells.begin() + 2, {before == pinned.end() ? Cell() : Cell(before->second), change});
    }
}

void addPinnedBars(Chart& chart, const FiguresByElement& pinned) {
    if (chart.kind != Chart::Kind::Bars || chart.series.size() != 1 || chart.categoryElements.empty())
        return;
    Series before{.name = msg("Pinned")};
    for (std::size_t i = 0; i < chart.categoryElements.size(); ++i)
        if (const auto found = pinned.find(chart.categoryElements[i]); found != pinned.end())
            before.samples.push_back({.x = static_cast<double>(i), .y = found->second});
    chart.series.front().name = msg("Now");
    chart.series.push_back(std::move(before));
}

} // namespace

Findings comparedWith(Findings now, const Findings& pinned) {
    for (Table& table : now.tables) {
        const auto before = std::ranges::find(pinned.tables, table.id, &Table::id);
        const bool isByElement = table.id == "throughput" || table.id == "mean_tokens" || table.id == "measures";
        if (!isByElement || before == pinned.tables.end())
            continue;
        const FiguresByElement figures = figuresOf(*before);
        addPinnedColumns(table, figures);
        if (const auto chart = std::ranges::find(now.charts, table.id, &Chart::id); chart != now.charts.end())
            addPinnedBars(*chart, figures);
    }
    return now;
}

} // namespace tangible::gui
