#include "core/simulation/instant.h"

#include <cmath>
#include <utility>

namespace tangible {

Instant Instant::meantBy(double time) {
    if (!(time > 0x1p-500 && time < 0x1p52))
        return {time};
    // Euclid's algorithm, which is exact on doubles, gives the convergents p / q of the continued fraction.
    // The rest is |q time - p|, and its sign alternates.
    double earlierRest = 1;
    double rest = time;
    double earlierDenominator = 0;
    double denominator = 1;
    double sign = 1;
    while (rest > 0x1p-51 * time * denominator) {
        const double next = std::fmod(earlierRest, rest);
        const double quotient = std::round((earlierRest - next) / rest);
        earlierRest = std::exchange(rest, next);
        earlierDenominator = std::exchange(denominator, earlierDenominator + quotient * denominator);
        sign = -sign;
    }
    return {time, -sign * rest / denominator};
}

} // namespace tangible
