#include "core/logic/logic_tokens.h"

#include "core/net/modules/aggregates.h"
#include "core/net/modules/flatten.h"
#include "core/support/text.h"

#include <map>

namespace tangible {
namespace {

class LogicTokeniser {
public:
    LogicTokeniser(const CompiledNet& net, std::string_view text,
                   const std::function<bool(std::string_view)>& isKeyword)
        : m_net(net), m_text(text), m_isKeyword(isKeyword), m_lexemes(lex(text)) {
        if (flatteningOf(net.source))
            findDrawnParts();
    }

    Result<std::vector<LogicToken>> run() {
        while (m_lexemes[m_at].kind != Lexeme::Kind::End) {
            const auto drawn = m_drawnParts.find(m_lexemes[m_at].offset);
            if (auto fault = drawn == m_drawnParts.end() ? takeOne() : writeOut(drawn->first, drawn->second))
                return *fault;
        }
        if (!m_closers.empty())
            return badInput(msg("The formula lacks a '%1'.", m_closers.substr(m_closers.size() - 1)));
        return std::move(m_tokens);
    }

private:
    /// Sums over copies, and places, which may have been fused under another name.
    void findDrawnParts() {
        for (const Aggregate& call : aggregatesIn(m_text))
            if (call.end != 0)
                m_drawnParts[call.begin] = call.end;
        for (std::size_t i = 0; i + 1 < m_lexemes.size(); ++i)
            if (const Lexeme& name = m_lexemes[i + 1]; m_lexemes[i].is("#") && name.isName())
                m_drawnParts[m_lexemes[i].offset] = name.offset + name.length;
    }

    std::optional<Diagnostic> writeOut(std::size_t begin, std::size_t end) {
        const Formula written(m_text.substr(begin, end - begin));
        const Result<Formula> flat = flatFormula(m_net.source, written);
        if (!flat)
            return badInput(msg("In '%1': %2", abbreviated(written), flat.error().message));
        // The whole is one operand, so all of it counts as within a bracket.
        const bool bracketed = !m_lexemes[m_at].is("#");
        std::vector<Lexeme> lexemes = lex(bracketed ? "(" + *flat + ")" : *flat);
        lexemes.pop_back();
        for (std::size_t i = 0; i < lexemes.size(); ++i) {
            const bool inner = bracketed && i > 0 && i + 1 < lexemes.size();
            m_tokens.push_back({{lexemes[i].kind, lexemes[i].text, begin, end - begin}, depth() + (inner ? 1 : 0)});
        }
        while (m_lexemes[m_at].offset < end)
            ++m_at;
        return std::nullopt;
    }

    std::optional<Diagnostic> takeOne() {
        const bool namesPlace = m_at > 0 && m_lexemes[m_at - 1].is("#");
        Lexeme lexeme = m_lexemes[m_at++];
        if (lexeme.is("-") && m_lexemes[m_at].is(">") && m_lexemes[m_at].offset == lexeme.offset + 1) {
            lexeme = {Lexeme::Kind::Symbol, "->", lexeme.offset, 2};
            ++m_at;
        }
        if (lexeme.is(")") || lexeme.is("]")) {
            if (!m_closers.ends_with(lexeme.text))
                return badInput(msg("The formula has a '%1' that closes nothing.", lexeme.text));
            m_closers.pop_back();
        }
        const bool word = lexeme.kind == Lexeme::Kind::Word && !namesPlace && m_isKeyword(lexeme.text);
        m_tokens.push_back({lexeme, depth(), word || lexeme.is("[") || lexeme.is("->")});
        if (lexeme.is("(") || lexeme.is("["))
            m_closers += lexeme.is("(") ? ')' : ']';
        return std::nullopt;
    }

    [[nodiscard]] int depth() const { return static_cast<int>(m_closers.size()); }

    const CompiledNet& m_net;
    std::string_view m_text;
    const std::function<bool(std::string_view)>& m_isKeyword;
    std::vector<Lexeme> m_lexemes;
    std::map<std::size_t, std::size_t> m_drawnParts; ///< From where to where they stand in the text.
    std::size_t m_at = 0;
    std::string m_closers;
    std::vector<LogicToken> m_tokens;
};

} // namespace

Result<std::vector<LogicToken>> logicTokens(const CompiledNet& net, std::string_view text,
                                            const std::function<bool(std::string_view)>& isKeyword) {
    return LogicTokeniser(net, text, isKeyword).run();
}

} // namespace tangible
