#pragma once

#include "core/semantics/successor_rule.h"

namespace tangible {

/// `rule` without its vanishing states: each step leads straight to the tangible states that follow it, and what
/// is counted on the way becomes tallies of its source. Loops are summed exactly. The arguments must outlive it.
[[nodiscard]] std::unique_ptr<SuccessorRule> withoutVanishingStates(const CompiledNet& net, const SuccessorRule& rule);

} // namespace tangible
