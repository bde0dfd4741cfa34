#pragma once

#include <limits>

namespace tangible {

/// The largest relative error of one rounded operation on doubles.
inline constexpr double unitRoundoff = std::numeric_limits<double>::epsilon() / 2;

/// An interval that is certain to hold a real number. Its arithmetic rounds outwards, unless a result is exact.
/// NaN in an end means that the number may not exist, as after a division by an interval that holds 0.
struct Enclosure {
    double low = 0;
    double high = 0;

    Enclosure(double exact = 0) : low(exact), high(exact) {}
    Enclosure(double least, double most) : low(least), high(most) {}
    [[nodiscard]] static Enclosure unknown() { return std::numeric_limits<double>::quiet_NaN(); }
    /// From `centre - radius` to `centre + radius`.
    [[nodiscard]] static Enclosure around(double centre, double radius);

    [[nodiscard]] bool isKnown() const { return low <= high; }
    [[nodiscard]] bool isExact() const { return low == high; }
    [[nodiscard]] bool holds(double number) const { return low <= number && number <= high; }
    [[nodiscard]] double middle() const { return isExact() ? low : low / 2 + high / 2; }
};

[[nodiscard]] Enclosure operator-(Enclosure a);
[[nodiscard]] Enclosure operator+(Enclosure a, Enclosure b);
[[nodiscard]] Enclosure operator-(Enclosure a, Enclosure b);
[[nodiscard]] Enclosure operator*(Enclosure a, Enclosure b);
[[nodiscard]] Enclosure operator/(Enclosure a, Enclosure b);

/// The least interval that holds both.
[[nodiscard]] Enclosure hull(Enclosure a, Enclosure b);
/// What two enclosures of the same number leave.
[[nodiscard]] Enclosure intersection(Enclosure a, Enclosure b);

// These trust the system's library to within two units of the last place.
[[nodiscard]] Enclosure rootOf(Enclosure a);
[[nodiscard]] Enclosure expOf(Enclosure a);
[[nodiscard]] Enclosure logOf(Enclosure a);
[[nodiscard]] Enclosure powerOf(Enclosure base, Enclosure exponent);

} // namespace tangible
