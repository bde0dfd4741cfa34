#pragma once

#include "core/expression/syntax.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>

// Building expressions out of the text of others, which keeps the author's spelling.
namespace tangible {

/// `text`, in parentheses unless it can stand beside any operator.
[[nodiscard]] std::string asOperand(std::string_view text);
/// `text`, in parentheses unless it can stand on either side of `*`.
[[nodiscard]] std::string asFactor(std::string_view text);
/// `text`, in parentheses unless it can stand on either side of `<`.
[[nodiscard]] std::string asCompared(std::string_view text);
/// `text`, in parentheses unless it can stand on either side of `&&`.
[[nodiscard]] std::string asConjunct(std::string_view text);

[[nodiscard]] std::string tokensOf(std::string_view place);          ///< `#place`
[[nodiscard]] std::string throughputOf(std::string_view transition); ///< `X{transition}`

[[nodiscard]] bool readsMarking(std::string_view text);

/// The text that takes the place of a name, of `#name` or of `X{name}`; nothing leaves it alone.
using Replacement = std::function<std::optional<std::string>(const NameUse&)>;
/// Replacements get parentheses where they need them. Works on faulty expressions too.
[[nodiscard]] std::string replaceIn(std::string_view text, const Replacement& replacement);

} // namespace tangible
