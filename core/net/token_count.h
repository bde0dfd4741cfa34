#pragma once

#include "core/net/compiled_net.h"

#include <cmath>
#include <optional>

namespace tangible {

/// `value` as a count from 0 to `maxTokens`, forgiving the rounding error of such as 0.1 * 30.
[[nodiscard]] inline std::optional<TokenCount> wholeTokens(double value) {
    const double nearest = std::floor(value + 0.5);
    if (nearest >= 0 && nearest <= maxTokens && std::abs(value - nearest) <= 1e-12 * (1 + nearest))
        return static_cast<TokenCount>(nearest);
    return std::nullopt;
}

/// The same for a multiplicity that depends on the marking, and so may rightly grow beyond the limit. Any such whole
/// number counts as one more than a place can hold.
[[nodiscard]] inline std::optional<TokenCount> wholeMultiplicity(double value) {
    if (value > maxTokens && std::isfinite(value) && std::abs(value - std::round(value)) <= 1e-12 * value)
        return std::round(value) > maxTokens ? maxTokens + 1 : maxTokens;
    return wholeTokens(value);
}

} // namespace tangible
