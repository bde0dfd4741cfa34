#pragma once

#include <cmath>
#include <cstdint>
#include <utility>

namespace tangible {

/// A non-negative number with a double's precision and an exponent that does not run out. The probabilities of a
/// long queue span more than a double's range, and would otherwise overflow or vanish during elimination.
class WideReal {
public:
    WideReal() = default;
    WideReal(double value) : WideReal(value, 0) {}

    [[nodiscard]] bool isZero() const { return m_fraction == 0; }
    /// The number is the fraction times 2^(256 scale).
    [[nodiscard]] double fraction() const { return m_fraction; }
    [[nodiscard]] std::int64_t scale() const { return m_scale; }
    [[nodiscard]] double toDouble() const {
        return isZero() || m_scale < -8 ? 0 : std::ldexp(m_fraction, static_cast<int>(m_scale) * 256);
    }

    friend WideReal operator*(WideReal a, WideReal b) { return {a.m_fraction * b.m_fraction, a.m_scale + b.m_scale}; }
    friend WideReal operator/(WideReal a, WideReal b) { return {a.m_fraction / b.m_fraction, a.m_scale - b.m_scale}; }
    WideReal& operator+=(WideReal other) {
        if (isZero() || (!other.isZero() && m_scale < other.m_scale))
            std::swap(*this, other);
        if (!other.isZero() && m_scale - other.m_scale <= 1)
            *this = {m_fraction + (m_scale == other.m_scale ? other.m_fraction : other.m_fraction * 0x1p-256), m_scale};
        return *this;
    }

private:
    WideReal(double fraction, std::int64_t scale) : m_fraction(fraction), m_scale(scale) {
        for (; m_fraction > 0x1p128 && std::isfinite(m_fraction); ++m_scale)
            m_fraction *= 0x1p-256;
        for (; m_fraction < 0x1p-128 && m_fraction > 0; --m_scale)
            m_fraction *= 0x1p256;
    }

    double m_fraction = 0;
    std::int64_t m_scale = 0; ///< In units of 256 bits.
};

} // namespace tangible
