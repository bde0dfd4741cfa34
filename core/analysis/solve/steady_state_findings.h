#pragma once

#include "core/engines/steady_state.h"
#include "core/results/findings.h"

namespace tangible {

/// What the `solve` analysis shows and prints.
[[nodiscard]] Findings findingsOf(const CompiledNet& net, const SteadyState& solution);

} // namespace tangible
