#include "core/analysis/bounds/bounds_findings.h"

#include "core/results/measured_data.h"

#include <algorithm>

namespace tangible {
namespace {

using ExactFigures = std::vector<std::optional<double>>;

/// The solution's figures in the order of the bounds. Empty unless both name the same things.
/// An approximation or a simulation gives no exact figure.
ExactFigures figuresBeside(const MeasuredValues& bounded, const MeasuredValues& solved, QuantityKind kind) {
    const auto exact = solved.ofKind(kind);
    if (!std::ranges::equal(bounded.ofKind(kind), exact, {}, &MeasuredQuantity::name, &MeasuredQuantity::name))
        return {};
    ExactFigures figures;
    for (const MeasuredQuantity* quantity : exact)
        figures.push_back(quantity->measured.guarantee <= Guarantee::Estimated ? quantity->measured.value
                                                                               : std::nullopt);
    return figures;
}

Guarantee guaranteeOfExact(const MeasuredValues& solved, QuantityKind kind) {
    return std::ranges::any_of(solved,
                               [kind](const MeasuredQuantity& quantity) {
                                   return quantity.kind == kind && quantity.measured.value &&
                                          quantity.measured.guarantee == Guarantee::Estimated;
                               })
               ? Guarantee::Estimated
               : Guarantee::Proved;
}

void printBetweenBounds(Data& data, const std::string& key, const ExactFigures& figures) {
    Data::Object members = std::get<Data::Object>(data.value());
    Data& family = std::ranges::find(members, key, &Data::Object::value_type::first)->second;
    Data::Object intervals = std::get<Data::Object>(family.value());
    for (std::size_t i = 0; i < figures.size(); ++i)
        intervals[i].second.add("exact", figures[i]);
    family = std::move(intervals);
    data = std::move(members);
}

void showBetweenBounds(Findings& findings, const std::string& id, const ExactFigures& figures,
                       const std::vector<const MeasuredQuantity*>& solved, Guarantee guarantee) {
    constexpr std::ptrdiff_t afterLowerBound = 2;
    if (const auto table = std::ranges::find(findings.tables, id, &Table::id); table != findings.tables.end()) {
        table->columns.insert(table->columns.begin() + afterLowerBound, msg("Exact"));
        for (std::size_t i = 0; i < figures.size(); ++i) {
            std::vector<Cell>& cells = table->rows[i].cells;
            cells.insert(cells.begin() + afterLowerBound, figures[i] ? Cell(*figures[i]) : Cell());
            auto& measured = table->rows[i].measured;
            measured.resize(cells.size() - 1);
            measured.insert(measured.begin() + afterLowerBound,
                            figures[i] ? std::optional(solved[i]->measured) : std::nullopt);
        }
    }
    if (const auto chart = std::ranges::find(findings.charts, id, &Chart::id); chart != findings.charts.end()) {
        chart->guarantee = guarantee;
        for (std::size_t i = 0; i < figures.size(); ++i)
            chart->series[0].samples[i].y = figures[i];
    }
}

} // namespace

void addExactValues(Findings& bounds, const MeasuredValues& solved) {
    for (const QuantityKind kind : {QuantityKind::Throughput, QuantityKind::MeanTokens, QuantityKind::Measure}) {
        const ExactFigures figures = figuresBeside(bounds.values, solved, kind);
        if (figures.empty())
            continue;
        const Guarantee guarantee = guaranteeOfExact(solved, kind);
        auto figure = figures.begin();
        for (MeasuredQuantity& quantity : bounds.values)
            if (quantity.kind == kind) {
                quantity.measured.value = *figure++;
                quantity.measured.guarantee = guarantee;
            }
        bounds.guarantee = std::max(bounds.guarantee.value_or(guarantee), guarantee);
        showBetweenBounds(bounds, keyOf(kind), figures, solved.ofKind(kind), guarantee);
        printBetweenBounds(bounds.data, keyOf(kind), figures);
    }
    const MeasuredValue* states = solved.find(QuantityKind::Count, "tangible");
    bounds.values.add(QuantityKind::Count, "tangible", {}, states ? *states : MeasuredValue());
    bounds.data.add("tangible", states && states->value ? Data(static_cast<std::int64_t>(*states->value)) : Data());
}

bool hasExactValues(const Findings& bounds) {
    return bounds.values.find(QuantityKind::Count, "tangible") != nullptr;
}

} // namespace tangible
