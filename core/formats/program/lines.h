#pragma once

#include "core/expression/lexer.h"
#include "core/net/net.h"
#include "core/support/message.h"

#include <string>
#include <string_view>
#include <vector>

namespace tangible::program {

/// A name or an expression, and where in the file it starts.
struct Piece {
    std::string text{};
    std::size_t offset = 0;
    [[nodiscard]] bool empty() const { return text.empty(); }
};

/// A cursor over the words of a program, one line at a time. Keywords may be in any case. A fault throws
/// `ReadFailure` with line and column.
class Lines {
public:
    explicit Lines(std::string_view text) : m_text(text) {}

    /// Moves to the next line that is neither blank nor a comment. False at the end of the file.
    bool advance();
    [[nodiscard]] std::size_t number() const { return m_number; }
    [[nodiscard]] std::size_t offset() const { return m_words[m_at].offset; }
    [[nodiscard]] bool atEnd() const { return m_words[m_at].kind == Lexeme::Kind::End; }

    /// Whether a keyword or a symbol comes next, or so many words further on.
    [[nodiscard]] bool sees(std::string_view word, std::size_t ahead = 0) const;
    [[nodiscard]] bool seesName() const;
    [[nodiscard]] bool seesNumber(std::size_t ahead) const;
    [[nodiscard]] bool seesText() const { return m_words[m_at].kind == Lexeme::Kind::Quoted; }
    bool accept(std::string_view word);
    void expect(std::string_view word);
    void expectEnd() const;

    Piece name();
    /// In double quotes, which are doubled inside.
    std::string text();
    /// All up to a keyword, or a comma or closing bracket that is not its own. May be empty.
    Piece phrase();
    /// A phrase that is a well-formed expression.
    Piece expression();
    /// A word that may have hyphens in it, and the rest of the line.
    std::pair<std::string, std::string> setting();

    [[noreturn]] void fail(Message what) const { failAt(offset(), std::move(what)); }
    [[noreturn]] void failAt(std::size_t offset, Message what) const;
    /// Fails, saying what stands here instead.
    [[noreturn]] void failExpecting(const Message& wanted) const;

private:
    void split(std::size_t begin, std::size_t end);

    std::string_view m_text;
    std::size_t m_next = 0;
    std::size_t m_number = 0;
    std::vector<Lexeme> m_words{Lexeme()}; ///< `Quoted` is text in double quotes.
    std::size_t m_at = 0;
};

/// Throws `ReadFailure` for a fault at a byte of the program's text.
[[noreturn]] void reject(std::string_view text, std::size_t offset, Message what);
/// "Did you mean ...?" if a candidate is close, else `otherwise`.
[[nodiscard]] Message suggestion(const std::string& word, const std::vector<std::string>& candidates,
                                 Message otherwise);

[[nodiscard]] const std::vector<std::string>& keywords();

} // namespace tangible::program
