#pragma once

#include "core/analysis/analysis.h"
#include "core/simulation/simulation.h"

namespace tangible {

enum class SimulationStage : std::uint8_t { UnderWay, Ended, CutShort };

/// What the `simulate` analysis shows and prints. `times` is empty for the steady state.
[[nodiscard]] Findings findingsOf(const CompiledNet& net, const Simulation& simulation,
                                  const SimulationOptions& options, const std::vector<double>& times,
                                  SimulationStage stage, Wanted wanted = {});

} // namespace tangible
