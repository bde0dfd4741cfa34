#pragma once

#include "core/engines/steady_state.h"

namespace tangible {

/// Whether it is a `race` net with a deterministic transition.
[[nodiscard]] bool needsRenewal(const CompiledNet& net);

/// The steady state of a `race` net with deterministic transitions, by its embedded Markov renewal process.
/// Phase-type delays may run beside them. Fails as `NotApplicable`, naming the transitions and a marking, where two
/// deterministic clocks run at once or one with age memory is interrupted.
[[nodiscard]] Result<SteadyState> solveRenewal(const CompiledNet& net, const SteadyStateOptions& options,
                                               const Job& job);

} // namespace tangible
