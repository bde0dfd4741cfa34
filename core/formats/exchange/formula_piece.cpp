#include "core/formats/exchange/formula_piece.h"

#include "core/expression/syntax.h"

namespace tangible {
namespace {

FormulaText withinLimit(std::string text, Binding binding) {
    if (text.size() > maxExpressionBytes)
        throw Untranslatable{msg("It is longer than %1 bytes. Split it up.", maxExpressionBytes)};
    return {std::move(text), binding};
}

} // namespace

std::string operand(FormulaText piece, Binding least) {
    return piece.binding < least ? "(" + piece.text + ")" : std::move(piece.text);
}

FormulaText infix(FormulaText left, std::string_view symbol, FormulaText right, Binding binding) {
    const auto tighter = static_cast<Binding>(static_cast<int>(binding) + 1);
    std::string text = operand(std::move(left), binding == Binding::Comparison ? tighter : binding);
    text.append(" ").append(symbol).append(" ").append(operand(std::move(right), tighter));
    return withinLimit(std::move(text), binding);
}

FormulaText applied(std::string_view name, const std::vector<FormulaText>& arguments, std::string_view brackets) {
    std::string text = std::string(name) + brackets.front();
    for (std::size_t i = 0; i < arguments.size(); ++i)
        text.append(i > 0 ? ", " : "").append(arguments[i].text);
    return withinLimit(std::move(text) + brackets.back(), Binding::Atom);
}

} // namespace tangible
