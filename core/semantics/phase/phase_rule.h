#pragma once

#include "core/semantics/successor_rule.h"

namespace tangible {

/// The rule that makes a Markov chain of a `race` net with delays that are not exponential, by adding their phases
/// to the state. Exploring fails as `NotApplicable` at the first tangible marking that enables a delay without phases.
[[nodiscard]] Result<std::unique_ptr<SuccessorRule>> makePhaseRule(const CompiledNet& net);

/// The fields that follow the marking in a state of the renewal rule.
struct RenewalFields {
    std::size_t running = 0; ///< One more than the deterministic transition whose clock runs; 0 if none does.
    std::size_t due = 0;     ///< 1 if that clock has just run out.

    explicit RenewalFields(const CompiledNet& net) : running(net.places.size()), due(running + 1) {}
};

/// As the phase rule, but one deterministic clock may run. Its start and its end are tangible states of their own,
/// so that the chain shows them; `Chain` rates out of them are probabilities:
/// - where a deterministic transition is enabled and no clock runs, the only step starts the clock;
/// - while it runs, the steps are the exponential ones and one of weight 1 that makes it due;
/// - when it is due, the only step fires the transition. A delay of 0 is due as it starts.
[[nodiscard]] Result<std::unique_ptr<SuccessorRule>> makeRenewalRule(const CompiledNet& net);

} // namespace tangible
