#pragma once

#include "core/semantics/timed/timed_stepper.h"

#include <span>

// How a list of transitions spells a play of a timed net. It names each firing as it starts, those of one set in any
// order. Fixed durations run out by themselves; under `m-timed` the list also names each firing that ends.
namespace tangible {

/// The step that the first of `names` spell, where there is at least one. Of several start sets, it is the largest.
/// A fault of the model or a name that does not fit is an error.
[[nodiscard]] Result<TimedStep> stepNamed(TimedStepper& stepper, const TimedPosition& position,
                                          std::span<const TransitionIndex> names);

/// The firings that a list names for a step, each `count` times.
[[nodiscard]] std::span<const Firings> namedFirings(Semantics semantics, const TimedStep& step);
[[nodiscard]] std::size_t countNames(Semantics semantics, const TimedStep& step);

} // namespace tangible
