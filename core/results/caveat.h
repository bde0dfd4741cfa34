#pragma once

#include "core/results/findings.h"

#include <set>

namespace tangible {

/// Whether figures with this guarantee are marked wherever they stand: the estimated and the approximate. A proved
/// figure needs no mark, and a statistical one is shown with its interval.
[[nodiscard]] bool needsCaveat(Guarantee guarantee);

/// The guarantees of some figures, and the words that warn of them.
class Caveat {
public:
    Caveat() = default;
    /// Of a table too long to store, it reads the first rows.
    explicit Caveat(const Table& table);
    explicit Caveat(const Chart& chart);

    void add(const Row& row);
    void add(Guarantee guarantee) { m_guarantees.insert(guarantee); }

    [[nodiscard]] const std::set<Guarantee>& guarantees() const { return m_guarantees; }
    /// Such as "estimated" or "partly approximate". Empty if no figure needs a caveat.
    [[nodiscard]] Message words() const;
    /// Such as "Throughput (estimated)".
    [[nodiscard]] Message after(const Message& title) const;

private:
    std::set<Guarantee> m_guarantees;
};

/// The figure that a sample stands for, if it or its chart says what it rests on.
[[nodiscard]] std::optional<MeasuredValue> figureOf(const Chart& chart, const Sample& sample);

/// Where the findings need a caveat, gives their guarantee to each table, chart and figure that states none, so that
/// it stays with them when they are shown or saved alone.
void spreadCaveat(Findings& findings);

} // namespace tangible
