#pragma once

#include "core/simulation/simulation_context.h"

namespace tangible {

/// Long-run averages of a net whose runs end up in different recurrent classes, as the mean of many runs' own
/// averages. Runs start at `length` firings, and get longer while their halves differ. Columns in `ignored` may drift.
/// `fallback`, which also counts the firings so far, is the result if the limit allows no round of such runs.
[[nodiscard]] Result<Simulation> averageManyRuns(SimulationContext& context, std::uint64_t length,
                                                 const std::vector<bool>& ignored, Simulation fallback,
                                                 const std::function<void(Simulation&)>& complete);

} // namespace tangible
