#pragma once

#include "core/expression/syntax.h"

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

// Expressions that count: multiplicities and priority levels.
namespace tangible {

/// Whether the form of the expression makes its value a whole number in every marking.
[[nodiscard]] bool isAlwaysWhole(const Syntax& syntax, const std::function<bool(const std::string&)>& isWholeName);

/// An expression that is greater than `text` by `amount`. A whole number that is added last takes the amount in, so
/// `K + 1` becomes `K + 2`; all else keeps the author's spelling. A faulty expression stays faulty.
[[nodiscard]] std::string increasedBy(std::string_view text, std::int64_t amount);

} // namespace tangible
