#include "core/results/measured_text.h"

#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

constexpr int digitsOfDouble = 17;

int decadeOf(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

/// With these many digits, the last is off by at most one.
int supportedDigits(double value, double error) {
    if (error == 0)
        return digitsOfDouble;
    return value == 0 ? 0 : decadeOf(value) - static_cast<int>(std::ceil(std::log10(2 * error))) + 1;
}

/// Enough to show three digits of the distance to a whole number that is near but outside the interval.
int digitsApartFromWhole(double value, double error) {
    constexpr double near = 1e-3;
    const double gap = std::abs(value - std::round(value));
    return gap > error && gap < near && std::abs(value) > near ? decadeOf(value) - decadeOf(gap) + 3 : 0;
}

/// `end` to so many digits, and not on the inner side of itself. `outwards` is 1 or -1.
std::string outerEnd(double end, int digits, double outwards) {
    const std::string nearest = formatNumber(end, digits);
    const double rounded = parseNumber(nearest).value_or(end);
    if ((rounded - end) * outwards >= 0)
        return nearest;
    return formatNumber(rounded + outwards * std::pow(10.0, decadeOf(end) - digits + 1), digits);
}

} // namespace

Message figureText(const MeasuredValue& measured, int digits) {
    if (measured.isOnlyBelow())
        return msg("below %1", outerEnd(*measured.high, 1, 1));
    if (!measured.value)
        return intervalText(measured);
    const double value = *measured.value;
    const double error = measured.error();
    if (std::isinf(error) || measured.guarantee == Guarantee::Statistical)
        return formatNumber(value, digits);
    const int supported = supportedDigits(value, error);
    if (supported < 1)
        return value == 0 ? msg("0 ± %1", outerEnd(error, 1, 1)) : intervalText(measured);
    return formatNumber(value, std::min({std::max(digits, digitsApartFromWhole(value, error)), supported, 15}));
}

Message intervalText(const MeasuredValue& measured) {
    constexpr int digitsOfOneEnd = 6;
    if (!measured.low || !measured.high)
        return measured.low    ? msg("at least %1", outerEnd(*measured.low, digitsOfOneEnd, -1))
               : measured.high ? msg("at most %1", outerEnd(*measured.high, digitsOfOneEnd, 1))
                               : Message();
    const double low = *measured.low;
    const double high = *measured.high;
    if (low == high)
        return msg("exactly %1", formatNumber(low));
    const int digits = std::max(supportedDigits(std::max(-low, high), high - low), 0) + 2;
    if (digits > 15)
        return msg("%1 to %2", formatNumber(low), formatNumber(high));
    return msg("%1 to %2", outerEnd(low, digits, -1), outerEnd(high, digits, 1));
}

Message guaranteeWord(Guarantee guarantee) {
    switch (guarantee) {
    case Guarantee::Proved:
        return msg("proved");
    case Guarantee::Estimated:
        return msg("estimated");
    case Guarantee::Approximate:
        return msg("approximate");
    case Guarantee::Statistical:
        break;
    }
    return msg("statistical");
}

Message guaranteeMeaning(Guarantee guarantee) {
    switch (guarantee) {
    case Guarantee::Proved:
        return msg("Proved: the true value is certain to lie in the interval, rounding errors included.");
    case Guarantee::Estimated:
        return msg("Estimated: the method judged its own error, but has no proof of it.");
    case Guarantee::Approximate:
        return msg("Approximate: a simpler model was solved in place of this one.");
    case Guarantee::Statistical:
        break;
    }
    return msg("Statistical: the figure comes from random runs, and its interval holds with the stated confidence.");
}

double roundedUp(double bound) {
    return parseNumber(outerEnd(bound, 1, 1)).value_or(bound);
}

} // namespace tangible
