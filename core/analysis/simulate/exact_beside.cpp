#include "core/analysis/simulate/exact_beside.h"

#include "core/results/measured_data.h"

#include <algorithm>

namespace tangible {

void addExactBeside(Findings& simulated, const MeasuredValues& exact) {
    constexpr std::ptrdiff_t afterName = 1;
    Data data = Data::Object();
    for (const QuantityKind kind : {QuantityKind::Measure, QuantityKind::Throughput, QuantityKind::MeanTokens}) {
        data.add(keyOf(kind), dataByName(exact, kind, valueData));
        const auto table = std::ranges::find(simulated.tables, keyOf(kind), &Table::id);
        const auto figures = exact.ofKind(kind);
        if (table == simulated.tables.end() || figures.size() != table->rows.size())
            continue;
        table->columns.insert(table->columns.begin() + afterName, msg("Exact"));
        for (std::size_t i = 0; i < figures.size(); ++i) {
            Row& row = table->rows[i];
            Row added;
            added.add(figures[i]->measured);
            row.cells.insert(row.cells.begin() + afterName, added.cells[0]);
            row.measured.insert(row.measured.begin() + afterName, added.measured[0]);
        }
    }
    simulated.data.add("exact", std::move(data));
}

} // namespace tangible
