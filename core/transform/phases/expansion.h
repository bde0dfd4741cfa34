#pragma once

#include "core/transform/derived_net.h"

#include <vector>

namespace tangible {

/// Replaces phase-type transitions by subnets of exponential and immediate ones, so that every figure stays the same.
/// With none chosen, it takes all that have phases. What cannot be drawn exactly is refused by name as
/// `NotApplicable`.
[[nodiscard]] Result<DerivedNet> expandPhases(const CompiledNet& net, const std::vector<TransitionIndex>& chosen = {});

} // namespace tangible
