#include "core/support/enclosure.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

/// Below this the remainder of a product or a quotient may itself underflow.
constexpr double leastWithExactRemainder = 0x1p-960;

/// The result of one operation, given the sign of what rounding took off it.
Enclosure roundedOutwards(double result, double lost) {
    if (!std::isfinite(result))
        return Enclosure::unknown();
    return {lost >= 0 ? result : std::nextafter(result, -HUGE_VAL),
            lost <= 0 ? result : std::nextafter(result, HUGE_VAL)};
}

/// For a result too small for its remainder to be known. It keeps its sign.
Enclosure nearUnderflow(double result) {
    const Enclosure size{std::nextafter(std::abs(result), 0.0), std::nextafter(std::abs(result), HUGE_VAL)};
    return std::signbit(result) ? -size : size;
}

Enclosure sumOfPoints(double a, double b) {
    const double sum = a + b;
    const double ofB = sum - a;
    return roundedOutwards(sum, (a - (sum - ofB)) + (b - ofB));
}

Enclosure productOfPoints(double a, double b) {
    const double product = a * b;
    if (std::abs(product) < leastWithExactRemainder)
        return a == 0 || b == 0 ? 0 : nearUnderflow(product);
    return roundedOutwards(product, std::fma(a, b, -product));
}

Enclosure quotientOfPoints(double a, double b) {
    const double quotient = a / b;
    if (std::min(std::abs(a), std::abs(quotient)) < leastWithExactRemainder && std::isfinite(quotient))
        return a == 0 ? 0 : nearUnderflow(quotient);
    const double remainder = std::fma(-quotient, b, a);
    return roundedOutwards(quotient, b > 0 ? remainder : -remainder);
}

Enclosure fromLibrary(double result) {
    const Enclosure once = roundedOutwards(result, std::nan(""));
    return {std::nextafter(once.low, -HUGE_VAL), std::nextafter(once.high, HUGE_VAL)};
}

Enclosure notNegative(Enclosure a) {
    return a.isKnown() ? Enclosure(std::max(a.low, 0.0), a.high) : a;
}

Enclosure powerOfPoints(double base, double exponent) {
    const double power = std::pow(base, exponent);
    if (base == 0 || base == 1 || exponent == 0 || exponent == 1)
        return roundedOutwards(power, 0);
    return std::signbit(power) ? fromLibrary(power) : notNegative(fromLibrary(power));
}

/// For an operation that is monotone in each argument.
Enclosure overCorners(Enclosure a, Enclosure b, Enclosure (*operation)(double, double)) {
    if (!a.isKnown() || !b.isKnown())
        return Enclosure::unknown();
    const auto withEnd = [&](double end) {
        return b.isExact() ? operation(end, b.low) : hull(operation(end, b.low), operation(end, b.high));
    };
    return a.isExact() ? withEnd(a.low) : hull(withEnd(a.low), withEnd(a.high));
}

} // namespace

Enclosure Enclosure::around(double centre, double radius) {
    return centre + Enclosure(-radius, radius);
}

Enclosure operator-(Enclosure a) {
    return {0 - a.high, 0 - a.low};
}

Enclosure operator+(Enclosure a, Enclosure b) {
    return {sumOfPoints(a.low, b.low).low, sumOfPoints(a.high, b.high).high};
}

Enclosure operator-(Enclosure a, Enclosure b) {
    return a + -b;
}

Enclosure operator*(Enclosure a, Enclosure b) {
    return overCorners(a, b, productOfPoints);
}

Enclosure operator/(Enclosure a, Enclosure b) {
    return b.holds(0) ? Enclosure::unknown() : overCorners(a, b, quotientOfPoints);
}

Enclosure hull(Enclosure a, Enclosure b) {
    return a.isKnown() && b.isKnown() ? Enclosure(std::min(a.low, b.low), std::max(a.high, b.high))
                                      : Enclosure::unknown();
}

Enclosure intersection(Enclosure a, Enclosure b) {
    return {std::fmax(a.low, b.low), std::fmin(a.high, b.high)};
}

Enclosure rootOf(Enclosure a) {
    const auto root = [](double x) {
        const double result = std::sqrt(x);
        return x > 0 && x < leastWithExactRemainder ? nearUnderflow(result)
                                                    : roundedOutwards(result, std::fma(-result, result, x));
    };
    return hull(root(a.low), root(a.high));
}

Enclosure expOf(Enclosure a) {
    const auto at = [](double x) { return x == 0 ? 1 : notNegative(fromLibrary(std::exp(x))); };
    return hull(at(a.low), at(a.high));
}

Enclosure logOf(Enclosure a) {
    const auto at = [](double x) { return x == 1 ? 0 : fromLibrary(std::log(x)); };
    return hull(at(a.low), at(a.high));
}

Enclosure powerOf(Enclosure base, Enclosure exponent) {
    if (base.low < 0 && !(exponent.isExact() && exponent.low == std::floor(exponent.low)))
        return Enclosure::unknown();
    const Enclosure corners = overCorners(base, exponent, powerOfPoints);
    return base.holds(0) ? hull(corners, overCorners(0, exponent, powerOfPoints)) : corners;
}

} // namespace tangible
