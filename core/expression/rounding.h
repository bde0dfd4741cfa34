#pragma once

#include <cmath>
#include <limits>

// Decimal fractions have no exact binary form, so 3 * 0.1 is not quite 0.3. These operations take numbers that differ
// only in their last bits as equal, so that such an error never decides a condition or a count.
namespace tangible {

[[nodiscard]] inline double settledDifference(double a, double b) {
    const double difference = a - b;
    return std::abs(difference) < 4 * std::numeric_limits<double>::epsilon() * std::abs(a) ? 0 : difference;
}

[[nodiscard]] inline double settledFloor(double value) {
    const double below = std::floor(value);
    return below != value && settledDifference(value, below + 1) == 0 ? below + 1 : below;
}

[[nodiscard]] inline double settledCeiling(double value) {
    return 0 - settledFloor(-value);
}

} // namespace tangible
