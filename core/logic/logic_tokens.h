#pragma once

#include "core/expression/lexer.h"
#include "core/net/compiled_net.h"

#include <functional>

namespace tangible {

/// A lexeme of a logical formula. Its offset and length refer to the formula as it was written.
struct LogicToken {
    Lexeme lexeme{};
    int depth = 0;        ///< Of the brackets around it; a bracket counts as outside its own pair.
    bool keyword = false; ///< It has no meaning in a plain expression.
};

/// The lexemes of expressions, with `->` as one, and with sums over the copies of a module written out. A word for
/// which `isKeyword` holds is one unless it follows `#`. Fails if the brackets do not match.
[[nodiscard]] Result<std::vector<LogicToken>> logicTokens(const CompiledNet& net, std::string_view text,
                                                          const std::function<bool(std::string_view)>& isKeyword);

} // namespace tangible
