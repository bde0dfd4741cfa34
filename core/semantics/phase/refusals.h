#pragma once

#include "core/net/firing.h"

#include <vector>

// Why no exact method applies in a marking. Each is `NotApplicable` and suggests simulation.
namespace tangible {

/// An enabled transition's delay is not of phase type, or depends on the marking.
[[nodiscard]] Diagnostic refuseDelay(const CompiledNet& net, TransitionIndex transition, const TokenCount* marking);
/// Several deterministic transitions are enabled, or one is with several servers.
[[nodiscard]] Diagnostic refuseConcurrentClocks(const CompiledNet& net, const std::vector<TransitionIndex>& transitions,
                                                const TokenCount* marking);
/// A deterministic transition with age memory is interrupted.
[[nodiscard]] Diagnostic refusePausedClock(const CompiledNet& net, TransitionIndex transition,
                                           const TokenCount* marking);

} // namespace tangible
