#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tangible {

struct Lexeme {
    enum class Kind : std::uint8_t { Number, Word, Quoted, OpenQuote, Symbol, End };
    Kind kind = Kind::End;
    std::string text{}; ///< For a quoted name, without its backquotes.
    std::size_t offset = 0;
    std::size_t length = 0;

    [[nodiscard]] bool is(std::string_view symbol) const { return kind == Kind::Symbol && text == symbol; }
    [[nodiscard]] bool isName() const { return kind == Kind::Word || kind == Kind::Quoted; }
};

/// Splits any text; what fits no rule becomes a one-byte symbol. The last lexeme is `End`.
[[nodiscard]] std::vector<Lexeme> lex(std::string_view text);

} // namespace tangible
