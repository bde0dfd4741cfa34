#pragma once

#include "core/semantics/timed/timed_stepper.h"

#include <optional>

namespace tangible {

/// The error "time stops", if no steps from the position ever let time pass or reach a dead state. Nothing if some
/// do, or if that cannot be told from about `effort` positions.
[[nodiscard]] std::optional<Diagnostic> proveTimeStops(TimedStepper& stepper, const TimedPosition& from,
                                                       std::size_t effort);

} // namespace tangible
