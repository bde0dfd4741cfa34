#include "core/logic/logic_formula.h"

#include "core/expression/parser.h"
#include "core/logic/logic_tokens.h"
#include "core/net/scope.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace tangible {
namespace {

using LogicTokens = std::span<const LogicToken>;

std::optional<LogicFormula::Kind> atomCalled(std::string_view word) {
    using enum LogicFormula::Kind;
    constexpr std::array<std::pair<std::string_view, LogicFormula::Kind>, 4> atoms{
        {{"deadlock", Deadlock}, {"initial", Initial}, {"tangible", Tangible}, {"enabled", Enabled}}};
    for (const auto& atom : atoms)
        if (atom.first == word)
            return atom.second;
    return std::nullopt;
}

bool isPlain(LogicTokens tokens) {
    return std::ranges::none_of(tokens, &LogicToken::keyword);
}

/// Whether the tokens from `open` to the end are one bracket pair with its contents.
bool isBracketed(LogicTokens tokens, std::size_t open, std::string_view bracket) {
    return tokens.size() > open + 1 && tokens[open].lexeme.is(bracket) &&
           std::all_of(tokens.begin() + static_cast<std::ptrdiff_t>(open) + 1, tokens.end() - 1,
                       [&](const LogicToken& token) { return token.depth > tokens[open].depth; });
}

std::vector<LogicTokens> splitAt(LogicTokens tokens, std::string_view separator) {
    std::vector<LogicTokens> pieces;
    std::size_t begin = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].depth == tokens[0].depth && tokens[i].lexeme.is(separator)) {
            pieces.push_back(tokens.subspan(begin, i - begin));
            begin = i + 1;
        }
    }
    pieces.push_back(tokens.subspan(begin));
    return pieces;
}

/// Splits at the loosest operator. Tokens without a keyword are an expression, whatever connectives they hold.
class LogicParser {
public:
    LogicParser(const CompiledNet& net, std::string_view text, const Logic& logic)
        : m_net(net), m_text(text), m_logic(logic), m_scope(*net.source, m_reportedElsewhere) {}

    Result<ParsedLogic> run() {
        if (m_text.size() > maxExpressionBytes)
            return badInput(msg("The formula is longer than %1 bytes.", maxExpressionBytes));
        const auto tokens = logicTokens(m_net, m_text, [this](std::string_view word) {
            return (atomCalled(word) || operatorCalled(word, Form::Prefix)) &&
                   !m_net.parameters.contains(std::string(word));
        });
        if (!tokens)
            return tokens.errors();
        if (tokens->empty())
            return badInput(msg("The formula is empty. Try: %1", m_logic.example));
        auto formula = parse(*tokens, 0);
        if (!formula)
            return formula.errors();
        return ParsedLogic{std::move(*formula), std::move(m_warnings)};
    }

private:
    using Kind = LogicFormula::Kind;
    using Form = TemporalOperator::Form;

    [[nodiscard]] std::optional<std::size_t> operatorCalled(std::string_view word, Form form) const {
        for (std::size_t i = 0; i < m_logic.operators.size(); ++i)
            if (m_logic.operators[i].word == word && m_logic.operators[i].form == form)
                return i;
        return std::nullopt;
    }

    [[nodiscard]] std::string_view textOf(LogicTokens tokens) const {
        const std::size_t begin = tokens.front().lexeme.offset;
        return m_text.substr(begin, tokens.back().lexeme.offset + tokens.back().lexeme.length - begin);
    }

    [[nodiscard]] LogicFormula node(Kind kind, LogicTokens whole, std::size_t temporal = 0) const {
        constexpr std::size_t longestText = 200;
        return {.kind = kind, .text = abbreviated(textOf(whole), longestText), .temporal = temporal};
    }

    Result<LogicFormula> withOperands(LogicFormula formula, const std::vector<LogicTokens>& operands, int depth) {
        for (const LogicTokens operand : operands) {
            if (operand.empty())
                return badInput(msg("An operand is missing in '%1'.", formula.text));
            auto parsed = parse(operand, depth + 1);
            if (!parsed)
                return parsed;
            formula.operands.push_back(std::move(*parsed));
        }
        return formula;
    }

    Result<LogicFormula> parse(LogicTokens tokens, int depth) {
        if (depth > maxExpressionDepth)
            return badInput(msg("The formula is nested more than %1 deep.", maxExpressionDepth));
        if (isPlain(tokens))
            return expression(tokens);
        for (const std::string_view connective : {"->", "||", "&&"})
            if (const std::vector<LogicTokens> pieces = splitAt(tokens, connective); pieces.size() > 1)
                return connect(connective, tokens, pieces, depth);
        if (isBracketed(tokens, 0, "("))
            return parse(tokens.subspan(1, tokens.size() - 2), depth + 1);
        const Lexeme& first = tokens[0].lexeme;
        if (first.is("!"))
            return withOperands(node(Kind::Not, tokens), {tokens.subspan(1)}, depth);
        if (const auto op = operatorCalled(first.text, Form::Until);
            op && first.kind == Lexeme::Kind::Word && isBracketed(tokens, 1, "["))
            return until(*op, tokens, depth);
        if (const auto op = operatorCalled(first.text, Form::Prefix); op && tokens[0].keyword)
            return withOperands(node(Kind::Temporal, tokens, *op), {tokens.subspan(1)}, depth);
        if (const auto atom = atomCalled(first.text); atom && tokens[0].keyword) {
            if (*atom == Kind::Enabled)
                return enabled(tokens);
            if (tokens.size() == 1)
                return node(*atom, tokens);
        }
        return badInput(msg("'%1' is not a formula. %2", abbreviated(textOf(tokens)), m_logic.synopsis));
    }

    [[nodiscard]] Result<LogicFormula> expression(LogicTokens tokens) const {
        std::vector<Lexeme> lexemes;
        for (const LogicToken& token : tokens)
            lexemes.push_back(token.lexeme);
        const ParsedExpression parsed = parseLexemes(std::move(lexemes));
        ExpressionError error = parsed.error.value_or(ExpressionError());
        auto compiled = parsed.error ? std::nullopt : m_scope.compileTree(parsed.syntax, FormulaScope::Marking, error);
        if (!compiled)
            return badInput(msg("In '%1': %2", abbreviated(textOf(tokens)), error.message));
        LogicFormula formula = node(Kind::Expression, tokens);
        formula.expression = std::move(*compiled);
        return formula;
    }

    void warnOfScope(LogicTokens left, LogicTokens condition) {
        if (left.size() < 2 || !left[0].keyword || !operatorCalled(left[0].lexeme.text, Form::Prefix))
            return;
        // The brackets round a sum that was written out are not the user's.
        if (!isBracketed(left, 1, "(") || !textOf(left.subspan(1)).starts_with('('))
            m_warnings.push_back(
                warning(msg("%1 covers only '%2'. Use brackets if it should cover '%3' too.", left[0].lexeme.text,
                            abbreviated(textOf(left.subspan(1))), abbreviated(textOf(condition)))));
    }

    Result<LogicFormula> connect(std::string_view connective, LogicTokens whole, const std::vector<LogicTokens>& pieces,
                                 int depth) {
        std::vector<LogicTokens> operands;
        bool afterPlain = false;
        for (const LogicTokens piece : pieces) {
            const bool plain = !piece.empty() && isPlain(piece);
            if (plain && !operands.empty())
                warnOfScope(operands.back(), piece);
            // Neighbouring conditions stay together, so that the first can guard the second.
            if (std::exchange(afterPlain, plain) && plain && connective != "->")
                operands.back() = LogicTokens(operands.back().begin(), piece.end());
            else
                operands.push_back(piece);
        }
        auto formula = withOperands(node(connective == "&&" ? Kind::And : Kind::Or, whole), operands, depth);
        for (std::size_t i = 0; formula && connective == "->" && i + 1 < operands.size(); ++i) {
            LogicFormula negation{.kind = Kind::Not, .text = "!(" + formula->operands[i].text + ")"};
            negation.operands.push_back(std::move(formula->operands[i]));
            formula->operands[i] = std::move(negation);
        }
        return formula;
    }

    Result<LogicFormula> until(std::size_t temporal, LogicTokens tokens, int depth) {
        const LogicTokens inside = tokens.subspan(2, tokens.size() - 3);
        // A parameter may be called U; the operator is the one that follows an operand.
        for (std::size_t i = 1; i < inside.size(); ++i) {
            const Lexeme& before = inside[i - 1].lexeme;
            if (inside[i].lexeme.kind == Lexeme::Kind::Word && inside[i].lexeme.text == "U" &&
                inside[i].depth == inside[0].depth &&
                (before.kind != Lexeme::Kind::Symbol || before.is(")") || before.is("]")))
                return withOperands(node(Kind::Temporal, tokens, temporal), {inside.first(i), inside.subspan(i + 1)},
                                    depth);
        }
        return badInput(msg("'%1' needs a U between its two operands.", abbreviated(textOf(tokens))));
    }

    [[nodiscard]] Result<LogicFormula> enabled(LogicTokens tokens) const {
        LogicFormula formula = node(Kind::Enabled, tokens);
        const auto malformed = [&] {
            return badInput(msg("Write '%1' as enabled(t), with a transition's name.", formula.text));
        };
        if (!isBracketed(tokens, 1, "("))
            return malformed();
        for (const LogicTokens piece : splitAt(tokens.subspan(2, tokens.size() - 3), ",")) {
            if (piece.empty())
                return malformed();
            // Between these brackets a name that is no identifier needs no backquotes.
            const std::string name(piece.size() == 1 && piece[0].lexeme.isName() ? piece[0].lexeme.text
                                                                                 : textOf(piece));
            const auto at = m_net.transitionByName.find(name);
            if (at == m_net.transitionByName.end())
                return unknownTransition(name);
            formula.transitions.push_back(at->second);
        }
        return formula;
    }

    [[nodiscard]] Diagnostic unknownTransition(const std::string& name) const {
        std::vector<std::string> names;
        for (const CompiledTransition& transition : m_net.transitions)
            names.push_back(transition.name);
        if (const auto nearest = nearestWord(name, names))
            return badInput(
                msg("The formula names '%1', which is no transition. Did you mean '%2'?", abbreviated(name), *nearest));
        return badInput(msg("The formula names '%1', which is no transition.", abbreviated(name)));
    }

    const CompiledNet& m_net;
    std::string_view m_text;
    const Logic& m_logic;
    Diagnostics m_reportedElsewhere;
    Scope m_scope;
    Diagnostics m_warnings;
};

} // namespace

Result<ParsedLogic> parseLogic(const CompiledNet& net, std::string_view text, const Logic& logic) {
    return LogicParser(net, text, logic).run();
}

} // namespace tangible
