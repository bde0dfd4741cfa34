#include "core/expression/rewriting.h"

#include "core/expression/lexer.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible {
namespace {

/// `text`, in parentheses if it has an operator outside all brackets that `harmless` does not accept.
std::string bracketedUnless(std::string_view text, bool (*harmless)(const Lexeme&)) {
    text = trimmed(text);
    int depth = 0;
    for (const Lexeme& lexeme : lex(text)) {
        if (lexeme.is("(") || lexeme.is("{"))
            ++depth;
        else if (lexeme.is(")") || lexeme.is("}"))
            --depth;
        else if (depth == 0 && lexeme.kind == Lexeme::Kind::Symbol && !lexeme.is("#") && !harmless(lexeme))
            return "(" + std::string(text) + ")";
    }
    return std::string(text);
}

} // namespace

std::string asOperand(std::string_view text) {
    return bracketedUnless(text, [](const Lexeme&) { return false; });
}

std::string asFactor(std::string_view text) {
    return bracketedUnless(text, [](const Lexeme& op) { return op.is("*") || op.is("/") || op.is("^"); });
}

std::string asCompared(std::string_view text) {
    return bracketedUnless(text, [](const Lexeme& op) { return op.text.find_first_of("<>=&|?") == std::string::npos; });
}

std::string asConjunct(std::string_view text) {
    return bracketedUnless(text, [](const Lexeme& op) { return !op.is("||") && !op.is("?"); });
}

std::string tokensOf(std::string_view place) {
    return "#" + quoteName(place);
}

std::string throughputOf(std::string_view transition) {
    return "X{" + quoteName(transition) + "}";
}

bool readsMarking(std::string_view text) {
    return text.find('#') != std::string_view::npos &&
           std::ranges::any_of(namesIn(text), [](const NameUse& use) { return use.kind == NameKind::Place; });
}

std::string replaceIn(std::string_view text, const Replacement& replacement) {
    std::string out;
    std::size_t copied = 0;
    for (const NameUse& use : namesIn(text)) {
        std::size_t begin = use.offset;
        std::size_t end = use.offset + use.length;
        if (use.kind == NameKind::Place) {
            begin = text.rfind('#', begin);
        } else if (use.kind != NameKind::Value) {
            const std::string_view before = trimmed(text.substr(0, begin));
            if (!before.ends_with('{') || !trimmed(before.substr(0, before.size() - 1)).ends_with('X') ||
                !trimmed(text.substr(end)).starts_with('}'))
                continue;
            begin = text.rfind('X', begin - 1);
            end = text.find('}', end) + 1;
        }
        const auto other = begin < copied ? std::nullopt : replacement(use);
        if (!other)
            continue;
        if (trimmed(text.substr(0, begin)).empty() && trimmed(text.substr(end)).empty())
            return *other;
        out.append(text.substr(copied, begin - copied)).append(asOperand(*other));
        copied = end;
    }
    return out.append(text.substr(copied));
}

} // namespace tangible
