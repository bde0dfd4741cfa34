#pragma once

#include "core/results/measured_value.h"
#include "core/support/data.h"

namespace tangible {

// Measured values as `--json` prints them.

/// "proved", "estimated", "approximate" or "statistical".
[[nodiscard]] const char* keyOf(Guarantee guarantee);
/// The key under which figures of this kind are listed by name, such as "mean_tokens". Counts have none.
[[nodiscard]] const char* keyOf(QuantityKind kind);

/// The value, or null where there is none. A figure that is too small for a double is given as its bound.
[[nodiscard]] Data valueData(const MeasuredValue& measured);
/// `[low, high]`, or null where neither end is known.
[[nodiscard]] Data intervalData(const MeasuredValue& measured);
/// An object with an entry for each figure of the kind, made by `form`.
[[nodiscard]] Data dataByName(const MeasuredValues& values, QuantityKind kind, Data (*form)(const MeasuredValue&));

} // namespace tangible
