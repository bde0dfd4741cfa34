#pragma once

#include "core/simulation/long_runs.h"

namespace tangible {

/// What the windows of the living runs, after the warm-up, say about the columns.
struct Settling {
    std::optional<std::size_t> drifting{};   ///< A column whose later half differs from its earlier half.
    std::optional<std::size_t> correlated{}; ///< One that a window foretells for the next, so windows are too short.
    std::vector<std::size_t> split{};        ///< Those that are steady within each run and differ between runs.
    std::vector<double> betweenRuns{};       ///< For each column, the variance of the runs' means.
    std::vector<double> withinRuns{};        ///< The variance of a window's mean about its run's.

    [[nodiscard]] bool isSettled() const { return !drifting && !correlated; }
};

/// Columns marked in `ignored` are left out.
[[nodiscard]] Settling judgeSettling(const SimulationContext& context, const LongRuns& runs,
                                     const std::vector<bool>& ignored);

/// Decides whether paired differences show a change that is both beyond chance and large enough to matter.
class DriftTest {
public:
    /// Allows for one such test of every column.
    DriftTest(const SimulationContext& context, std::size_t pairs);
    [[nodiscard]] bool showsDrift(const std::vector<double>& differences, double level) const;

private:
    double m_critical = 0;
    double m_negligible;
};

} // namespace tangible
