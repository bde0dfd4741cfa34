#pragma once

#include "core/results/measured_value.h"

namespace tangible {

/// The figure for a person: `digits` significant digits, fewer if its interval supports no more, and more where they
/// tell it from a whole number, as for an availability of 0.999999998. Also "below 1e-40", "0 ± 2e-15", or nothing.
[[nodiscard]] Message figureText(const MeasuredValue& measured, int digits);

/// Such as "0.2758897 to 0.2758899", rounded outwards, with the digits that tell the ends apart. Empty if there is
/// none.
[[nodiscard]] Message intervalText(const MeasuredValue& measured);

/// "proved", "estimated", "approximate" or "statistical".
[[nodiscard]] Message guaranteeWord(Guarantee guarantee);
/// One sentence that explains the word.
[[nodiscard]] Message guaranteeMeaning(Guarantee guarantee);

/// The least number of one significant digit that is no smaller than a positive bound.
[[nodiscard]] double roundedUp(double bound);

} // namespace tangible
