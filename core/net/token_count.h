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

} // namespace tangible
