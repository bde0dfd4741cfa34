#pragma once

#include "core/semantics/successor_rule.h"

namespace tangible {

/// The GSPN rule; a state is a marking. A step of a transition that is neither immediate nor exponential has
/// weight 0. Under relative priorities, any purpose but reachability follows the first enabled subclass only, which
/// changes no result if the net is well-defined.
[[nodiscard]] std::unique_ptr<SuccessorRule> makeRaceRule(const CompiledNet& net, Purpose purpose);

/// A guess at the most tokens of each place, for a first layout.
[[nodiscard]] std::vector<TokenCount> expectedTokens(const CompiledNet& net);

} // namespace tangible
