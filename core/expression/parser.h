#pragma once

#include "core/expression/lexer.h"
#include "core/expression/syntax.h"

namespace tangible {

/// Parses the expression that is part of a longer formula, from its lexemes. They need not close with `End`.
[[nodiscard]] ParsedExpression parseLexemes(std::vector<Lexeme> lexemes);

} // namespace tangible
