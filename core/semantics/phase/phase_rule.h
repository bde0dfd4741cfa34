#pragma once

#include "core/semantics/successor_rule.h"

namespace tangible {

/// The rule that makes a Markov chain of a `race` net with delays that are not exponential, by adding their phases
/// to the state. Fails as `NotApplicable` for a delay that has no phases.
[[nodiscard]] Result<std::unique_ptr<SuccessorRule>> makePhaseRule(const CompiledNet& net);

} // namespace tangible
