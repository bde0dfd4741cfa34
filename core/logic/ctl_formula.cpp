#include "core/logic/ctl_formula.h"

#include "core/net/compile.h"
#include "core/support/text.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <span>
#include <utility>

namespace tangible {
namespace {

using CtlKind = CtlFormula::Kind;

struct CtlToken {
    std::string_view text{};
    int depth = 0;        ///< Of the brackets around it; a bracket counts as outside its own pair.
    bool keyword = false; ///< It has no meaning in a plain condition.
};
using CtlTokens = std::span<const CtlToken>;

const std::map<std::string_view, CtlKind>& ctlWords() {
    static const std::map<std::string_view, CtlKind> words{
        {"EX", CtlKind::EX},           {"AX", CtlKind::AX},
        {"EF", CtlKind::EF},           {"AF", CtlKind::AF},
        {"EG", CtlKind::EG},           {"AG", CtlKind::AG},
        {"enabled", CtlKind::Enabled}, {"deadlock", CtlKind::Deadlock},
        {"initial", CtlKind::Initial}, {"tangible", CtlKind::Tangible}};
    return words;
}

bool isWordByte(char byte) {
    const auto value = static_cast<unsigned char>(byte);
    return value >= 0x80 || std::isalnum(value) != 0 || byte == '_' || byte == '.';
}

std::size_t tokenLength(std::string_view rest) {
    std::size_t end = rest[0] == '#' ? 1 : 0;
    if (end < rest.size() && rest[end] == '`') {
        while (end < rest.size() && rest[end] == '`')
            end = std::min(rest.find('`', end + 1), rest.size() - 1) + 1;
        return end;
    }
    while (end < rest.size() && isWordByte(rest[end]))
        ++end;
    const bool pair =
        rest.starts_with("&&") || rest.starts_with("||") || rest.starts_with("->") || rest.starts_with("!=");
    return pair ? 2 : std::max<std::size_t>(end, 1);
}

/// Splits by operator, and hands every stretch without a keyword to the expression compiler whole.
class CtlParser {
public:
    explicit CtlParser(const CompiledNet& net) : m_net(net) {}

    Result<ParsedCtl> run(std::string_view text) {
        if (text.size() > maxExpressionBytes)
            return badInput(msg("The formula is longer than %1 bytes.", maxExpressionBytes));
        const auto tokens = tokenise(text);
        if (!tokens)
            return tokens.errors();
        if (tokens->empty())
            return badInput(msg("The formula is empty. Try: AG !deadlock"));
        auto formula = parse(*tokens, 0);
        if (!formula)
            return formula.errors();
        return ParsedCtl{std::move(*formula), std::move(m_warnings)};
    }

private:
    [[nodiscard]] Result<std::vector<CtlToken>> tokenise(std::string_view text) const {
        std::vector<CtlToken> tokens;
        std::string closers;
        for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(tokens.back().text.size()))) {
            const std::string_view word = text.substr(0, tokenLength(text));
            if (word == ")" || word == "]") {
                if (!closers.ends_with(word))
                    return badInput(msg("The formula has a '%1' that closes nothing.", word));
                closers.pop_back();
            }
            const bool named = ctlWords().contains(word) && !m_net.parameters.contains(std::string(word));
            tokens.push_back({word, static_cast<int>(closers.size()), named || word == "[" || word == "->"});
            if (word == "(" || word == "[")
                closers += word == "(" ? ')' : ']';
        }
        if (!closers.empty())
            return badInput(msg("The formula lacks a '%1'.", closers.substr(closers.size() - 1)));
        return tokens;
    }

    static std::string textOf(CtlTokens tokens) { return {tokens.front().text.begin(), tokens.back().text.end()}; }
    static bool isPlain(CtlTokens tokens) { return std::ranges::none_of(tokens, &CtlToken::keyword); }

    /// Whether the tokens from `open` to the end are one bracket pair with its contents.
    static bool isBracketed(CtlTokens tokens, std::size_t open, std::string_view bracket) {
        return tokens.size() > open + 1 && tokens[open].text == bracket &&
               std::all_of(tokens.begin() + static_cast<std::ptrdiff_t>(open) + 1, tokens.end() - 1,
                           [&](const CtlToken& token) { return token.depth > tokens[open].depth; });
    }

    static std::vector<CtlTokens> splitAt(CtlTokens tokens, std::string_view separator) {
        std::vector<CtlTokens> pieces;
        std::size_t begin = 0;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            if (tokens[i].depth == tokens[0].depth && tokens[i].text == separator) {
                pieces.push_back(tokens.subspan(begin, i - begin));
                begin = i + 1;
            }
        }
        pieces.push_back(tokens.subspan(begin));
        return pieces;
    }

    Result<CtlFormula> apply(CtlKind kind, CtlTokens whole, const std::vector<CtlTokens>& operands, int depth) {
        CtlFormula formula{.kind = kind, .text = abbreviated(textOf(whole), 200)};
        for (const CtlTokens operand : operands) {
            if (operand.empty())
                return badInput(msg("An operand is missing in '%1'.", formula.text));
            auto parsed = parse(operand, depth + 1);
            if (!parsed)
                return parsed;
            formula.operands.push_back(std::move(*parsed));
        }
        return formula;
    }

    Result<CtlFormula> parse(CtlTokens tokens, int depth) {
        if (depth > maxExpressionDepth)
            return badInput(msg("The formula is nested more than %1 deep.", maxExpressionDepth));
        if (isPlain(tokens)) {
            auto condition = compileCondition(m_net, textOf(tokens));
            if (!condition)
                return condition.errors();
            return CtlFormula{.text = abbreviated(textOf(tokens), 200), .condition = std::move(*condition)};
        }
        for (const std::string_view connective : {"->", "||", "&&"})
            if (const std::vector<CtlTokens> pieces = splitAt(tokens, connective); pieces.size() > 1)
                return connect(connective, tokens, pieces, depth);
        if (isBracketed(tokens, 0, "("))
            return parse(tokens.subspan(1, tokens.size() - 2), depth + 1);
        const std::string_view first = tokens[0].text;
        if (first == "!")
            return apply(CtlKind::Not, tokens, {tokens.subspan(1)}, depth);
        if ((first == "E" || first == "A") && isBracketed(tokens, 1, "["))
            return until(tokens, depth);
        if (const auto word = ctlWords().find(first); word != ctlWords().end() && tokens[0].keyword) {
            if (word->second >= CtlKind::EX)
                return apply(word->second, tokens, {tokens.subspan(1)}, depth);
            if (word->second == CtlKind::Enabled)
                return enabled(tokens);
            if (tokens.size() == 1)
                return apply(word->second, tokens, {}, depth);
        }
        return badInput(
            msg("'%1' is not a formula. Join conditions, deadlock and enabled(t) with !, &&, ||, ->, EX, AX, "
                "EF, AF, EG, AG, E[a U b] and A[a U b].",
                abbreviated(textOf(tokens))));
    }

    void warnOfScope(CtlTokens left, CtlTokens condition) {
        if (left.size() < 2 || !left[0].keyword || isBracketed(left, 1, "("))
            return;
        if (const auto word = ctlWords().find(left[0].text); word != ctlWords().end() && word->second >= CtlKind::EX)
            m_warnings.push_back(
                warning(msg("%1 covers only '%2'. Use brackets if it should cover '%3' too.", word->first,
                            abbreviated(textOf(left.subspan(1))), abbreviated(textOf(condition)))));
    }

    Result<CtlFormula> connect(std::string_view connective, CtlTokens whole, const std::vector<CtlTokens>& pieces,
                               int depth) {
        std::vector<CtlTokens> operands;
        bool afterPlain = false;
        for (const CtlTokens piece : pieces) {
            const bool plain = !piece.empty() && isPlain(piece);
            if (plain && !operands.empty())
                warnOfScope(operands.back(), piece);
            // Neighbouring conditions stay together, so that the first can guard the second.
            if (std::exchange(afterPlain, plain) && plain && connective != "->")
                operands.back() = CtlTokens(operands.back().begin(), piece.end());
            else
                operands.push_back(piece);
        }
        auto formula = apply(connective == "&&" ? CtlKind::And : CtlKind::Or, whole, operands, depth);
        for (std::size_t i = 0; formula && connective == "->" && i + 1 < operands.size(); ++i) {
            CtlFormula negation{.kind = CtlKind::Not, .text = "!(" + formula->operands[i].text + ")"};
            negation.operands.push_back(std::move(formula->operands[i]));
            formula->operands[i] = std::move(negation);
        }
        return formula;
    }

    Result<CtlFormula> until(CtlTokens tokens, int depth) {
        const CtlTokens inside = tokens.subspan(2, tokens.size() - 3);
        // A parameter may be called U; the operator is the one that follows an operand.
        for (std::size_t i = 1; i < inside.size(); ++i) {
            const char before = inside[i - 1].text.back();
            if (inside[i].text == "U" && inside[i].depth == inside[0].depth &&
                (isWordByte(before) || before == ')' || before == ']' || before == '`'))
                return apply(tokens[0].text == "E" ? CtlKind::EU : CtlKind::AU, tokens,
                             {inside.first(i), inside.subspan(i + 1)}, depth);
        }
        return badInput(msg("'%1' needs a U between its two operands.", abbreviated(textOf(tokens))));
    }

    [[nodiscard]] Result<CtlFormula> enabled(CtlTokens tokens) const {
        CtlFormula formula{.kind = CtlKind::Enabled, .text = abbreviated(textOf(tokens), 200)};
        const auto malformed = [&] {
            return badInput(msg("Write '%1' as enabled(t), with a transition's name.", formula.text));
        };
        if (!isBracketed(tokens, 1, "("))
            return malformed();
        for (const CtlTokens piece : splitAt(tokens.subspan(2, tokens.size() - 3), ",")) {
            if (piece.empty())
                return malformed();
            const std::vector<NameUse> quoted = namesIn(textOf(piece));
            const std::string name =
                piece.size() == 1 && quoted.size() == 1 && piece[0].text[0] == '`' ? quoted[0].name : textOf(piece);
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
    Diagnostics m_warnings;
};

} // namespace

bool CtlFormula::isTemporal() const {
    return kind >= Kind::EX || std::ranges::any_of(operands, &CtlFormula::isTemporal);
}

Result<ParsedCtl> parseCtl(const CompiledNet& net, std::string_view text) {
    return CtlParser(net).run(text);
}

} // namespace tangible
