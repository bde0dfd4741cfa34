#pragma once

#include "core/simulation/simulation_context.h"

namespace tangible {

/// Long-run averages in which each rare term of the measures is estimated by splitting, and all else by plain runs.
/// Fails as `NotApplicable` without measures, outside `race`, with delays that have no upper bound and are not
/// exponential, and where the net has no single steady state that the runs reach.
[[nodiscard]] Result<Simulation> simulateRareEvents(SimulationContext& context);

} // namespace tangible
