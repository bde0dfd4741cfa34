#pragma once

#include "core/analysis/simulate/simulate_findings.h"

// What the findings of all kinds of simulation have in common.
namespace tangible {

[[nodiscard]] Message asPercent(double share, int digits = 0);

/// An estimate, or why there is none.
struct SimulatedFigure {
    std::optional<Interval> interval{};
    Message note{};

    /// One that was never seen has no value, only its bound.
    [[nodiscard]] MeasuredValue measured() const;
    /// `{mean, low, high}`, or null.
    [[nodiscard]] Data data() const;
    /// Appends the cells that `withIntervalColumns` names.
    void addTo(Row& row) const;
};

/// The given columns, and then those of a figure.
[[nodiscard]] std::vector<Message> withIntervalColumns(std::vector<Message> columns);

/// What qualifies every figure of a simulation at that stage. Empty if nothing does.
[[nodiscard]] Message noteOnAllFigures(const Simulation& simulation, SimulationStage stage);

/// The title, summary, method, digits and guarantee.
[[nodiscard]] Findings startSimulationFindings(const Simulation& simulation, const SimulationOptions& options,
                                               SimulationStage stage);
/// Adds the keys and the warnings that say how far the simulation came.
void finishSimulationFindings(Findings& findings, const Simulation& simulation, const SimulationOptions& options,
                              SimulationStage stage);

} // namespace tangible
