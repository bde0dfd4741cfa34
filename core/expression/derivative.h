#pragma once

#include "core/expression/syntax.h"

#include <functional>

namespace tangible {

/// A value with its derivative in one direction. The slope is NaN at a jump or a kink.
struct Sloped {
    double value = 0;
    double slope = 0;
};

/// Differentiates a bound tree by the chain rule. `leaf` is asked for each parameter, token count and measure term.
[[nodiscard]] Sloped differentiate(const Syntax& tree, const std::function<Sloped(const Syntax&)>& leaf);

} // namespace tangible
