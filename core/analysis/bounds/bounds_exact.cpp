#include "core/analysis/bounds/bounds_findings.h"

#include <algorithm>

namespace tangible {
namespace {

using ExactFigures = std::vector<std::optional<double>>;

/// The solution's figures in the order of the bounds. Empty unless both name the same things.
ExactFigures figuresBeside(const Data& bounded, const Data* solved) {
    const auto* names = std::get_if<Data::Object>(&bounded.value());
    const auto* values = solved ? std::get_if<Data::Object>(&solved->value()) : nullptr;
    const auto nameOf = &Data::Object::value_type::first;
    if (!names || !values || !std::ranges::equal(*names, *values, {}, nameOf, nameOf))
        return {};
    ExactFigures figures;
    for (const auto& member : *values) {
        const auto* figure = std::get_if<double>(&member.second.value());
        figures.push_back(figure ? std::optional(*figure) : std::nullopt);
    }
    return figures;
}

void showBetweenBounds(Findings& findings, const std::string& id, const ExactFigures& figures) {
    constexpr std::ptrdiff_t afterLowerBound = 2;
    if (const auto table = std::ranges::find(findings.tables, id, &Table::id); table != findings.tables.end()) {
        table->columns.insert(table->columns.begin() + afterLowerBound, msg("Exact"));
        for (std::size_t i = 0; i < figures.size(); ++i) {
            std::vector<Cell>& cells = table->rows[i].cells;
            cells.insert(cells.begin() + afterLowerBound, figures[i] ? Cell(*figures[i]) : Cell());
        }
    }
    if (const auto chart = std::ranges::find(findings.charts, id, &Chart::id); chart != findings.charts.end())
        for (std::size_t i = 0; i < figures.size(); ++i)
            chart->series[0].samples[i].y = figures[i];
}

} // namespace

void addExactValues(Findings& bounds, const Data& solved) {
    Data::Object members = std::get<Data::Object>(bounds.data.value());
    for (auto& [key, value] : members) {
        if (key != "throughput" && key != "mean_tokens" && key != "measures")
            continue;
        const ExactFigures figures = figuresBeside(value, solved.find(key));
        if (figures.empty())
            continue;
        showBetweenBounds(bounds, key, figures);
        Data::Object intervals = std::get<Data::Object>(value.value());
        for (std::size_t i = 0; i < figures.size(); ++i)
            intervals[i].second.add("exact", figures[i]);
        value = std::move(intervals);
    }
    members.emplace_back("tangible", solved.find("tangible") ? *solved.find("tangible") : Data());
    bounds.data = std::move(members);
}

bool hasExactValues(const Findings& bounds) {
    return bounds.data.find("tangible") != nullptr;
}

} // namespace tangible
