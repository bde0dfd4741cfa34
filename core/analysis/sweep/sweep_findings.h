#pragma once

#include "core/analysis/sweep/sweep_grid.h"
#include "core/analysis/sweep/sweep_points.h"
#include "core/analysis/sweep/sweep_quantity.h"

#include <string>
#include <vector>

namespace tangible {

/// What a sweep was asked for.
struct SweepPlan {
    SweepGrid grid{};
    std::string analysis{};
    std::vector<Quantity> quantities{};
    std::string best{}; ///< "max", "min" or empty; of the first quantity.
    Message method{};
};

/// One table, and a chart for each quantity against the first parameter. Points still to do are left out.
[[nodiscard]] Findings sweepFindings(const SweepPlan& plan, const std::vector<PointOutcome>& outcomes);

} // namespace tangible
