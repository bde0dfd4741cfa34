#pragma once

#include "core/expression/syntax.h"

#include <functional>
#include <limits>

namespace tangible {

/// Bounds on the values of an expression. NaN in either means that nothing is known, not even that it is defined.
struct Range {
    double low = std::numeric_limits<double>::quiet_NaN();
    double high = std::numeric_limits<double>::quiet_NaN();

    [[nodiscard]] static Range of(double value) { return {value, value}; }
    [[nodiscard]] static Range from(double least) { return {least, std::numeric_limits<double>::infinity()}; }

    [[nodiscard]] bool isKnown() const { return low <= high; }
    [[nodiscard]] bool isZero() const { return low == 0 && high == 0; }
    [[nodiscard]] bool isPositive() const { return isKnown() && low > 0; }
    [[nodiscard]] bool isNeverZero() const { return isKnown() && (low > 0 || high < 0); }
};

/// The range of one operation. A unary one has the range of 0 for `a`.
[[nodiscard]] Range combineRanges(Operator op, Range a, Range b);

/// Interval arithmetic. `leaf` gives the range of a name or a token count.
[[nodiscard]] Range evaluateRange(const Syntax& syntax, const std::function<Range(const Syntax&)>& leaf);

} // namespace tangible
