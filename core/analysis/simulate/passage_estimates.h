#pragma once

#include "core/analysis/simulate/simulate_findings.h"
#include "core/simulation/passage_simulation.h"

namespace tangible {

/// What `simulate --until` shows and prints. `until` is the condition as typed.
[[nodiscard]] Findings findingsOf(const SimulatedPassage& passage, const PassageQuestion& question,
                                  const std::string& until, const SimulationOptions& options, SimulationStage stage);

} // namespace tangible
