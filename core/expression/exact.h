#pragma once

#include "core/expression/syntax.h"
#include "core/support/element.h"

#include <functional>
#include <gmpxx.h>
#include <optional>

// Expressions over fractions, for time that must add up exactly.
namespace tangible {

struct ExactValue {
    mpq_class value{};
    bool approximate = false; ///< It went through a root, a logarithm, `exp`, or a number of thousands of digits.

    /// The value itself, or if it is approximate, the value to 12 significant digits.
    [[nodiscard]] mpq_class settled() const;
};

/// The value of a `Name` or `Tokens` node, or nothing if it has none.
using ExactBinder = std::function<std::optional<ExactValue>(const Syntax&)>;

/// A decimal literal means the fraction it spells. Nothing where the value is undefined, as for `CompiledExpression`.
[[nodiscard]] std::optional<ExactValue> evaluateExactly(const Syntax& syntax, const ExactBinder& bind);

} // namespace tangible
