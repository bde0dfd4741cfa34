#pragma once

namespace tangible {

/// A time as the sum of two doubles, with about twice the digits of one. A microsecond after a year stays a
/// microsecond, and sums of fixed delays do not drift. Only `high` may be infinite, and then nothing may be added.
struct Instant {
    double high = 0;
    double low = 0;

    /// The simplest fraction that rounds to about `time`, which is what a modeller means by 0.1 or by 1 / 3.
    [[nodiscard]] static Instant meantBy(double time);

    [[nodiscard]] double rounded() const { return high + low; }
    [[nodiscard]] double since(Instant earlier) const { return (high - earlier.high) + (low - earlier.low); }

    /// By Knuth's two-sum. The low part may grow by a rounding error with each sum, until it is `normalised`.
    [[nodiscard]] friend Instant operator+(Instant a, Instant b) {
        const double sum = a.high + b.high;
        const double ofB = sum - a.high;
        return {sum, (a.low + b.low) + ((a.high - (sum - ofB)) + (b.high - ofB))};
    }
    [[nodiscard]] friend Instant operator-(Instant a, Instant b) { return (a + Instant{-b.high, -b.low}).normalised(); }
    [[nodiscard]] Instant normalised() const { return Instant{high} + Instant{low}; }
};

} // namespace tangible
