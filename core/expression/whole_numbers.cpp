#include "core/expression/whole_numbers.h"

#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

bool isWholeLiteral(const Syntax& syntax) {
    constexpr double largestExact = 1e15;
    return syntax.kind == Syntax::Kind::Number && syntax.number == std::floor(syntax.number) &&
           syntax.number < largestExact;
}

bool givesTruthValue(Operator op) {
    return (op >= Operator::Equal && op <= Operator::Or) || op == Operator::Not;
}

/// Whether a `+` after the expression would be taken for part of its last operand.
bool bindsLooserThanSum(const Syntax& syntax) {
    return syntax.kind == Syntax::Kind::Conditional ||
           (syntax.kind == Syntax::Kind::Chain && givesTruthValue(syntax.operators.front()));
}

} // namespace

bool isAlwaysWhole(const Syntax& syntax, const std::function<bool(const std::string&)>& isWholeName) {
    const auto whole = [&](const Syntax& operand) { return isAlwaysWhole(operand, isWholeName); };
    switch (syntax.kind) {
    case Syntax::Kind::Number:
        return syntax.number == std::floor(syntax.number);
    case Syntax::Kind::Name:
        return isWholeName(syntax.text);
    case Syntax::Kind::Tokens:
        return true;
    case Syntax::Kind::Conditional:
        return whole(syntax.operands[1]) && whole(syntax.operands[2]);
    case Syntax::Kind::Unary:
    case Syntax::Kind::Chain:
        break;
    default:
        return false;
    }
    const Operator first = syntax.operators.front();
    if (givesTruthValue(first) || first == Operator::Floor || first == Operator::Ceil)
        return true;
    if (first == Operator::Power) // Neither of these exponents is negative.
        return whole(syntax.operands[0]) &&
               (isWholeLiteral(syntax.operands[1]) || syntax.operands[1].kind == Syntax::Kind::Tokens);
    const auto makesFractions = [](Operator op) {
        return op == Operator::Divide || op == Operator::Sqrt || op == Operator::Exp || op == Operator::Log;
    };
    return std::ranges::none_of(syntax.operators, makesFractions) && std::ranges::all_of(syntax.operands, whole);
}

std::string increasedBy(std::string_view text, std::int64_t amount) {
    text = trimmed(text);
    if (const auto number = parseInteger(text); number && std::abs(static_cast<double>(*number)) < 1e15)
        return std::to_string(*number + amount);
    const ParsedExpression parsed = parseExpression(text);
    const Syntax& root = parsed.syntax;
    if (!parsed.error && root.kind == Syntax::Kind::Chain && root.operators.back() == Operator::Add &&
        isWholeLiteral(root.operands.back())) {
        const Syntax& last = root.operands.back();
        return std::string(text).replace(last.offset, last.length,
                                         std::to_string(static_cast<std::int64_t>(last.number) + amount));
    }
    const bool bracket = parsed.error || bindsLooserThanSum(root);
    return (bracket ? "(" + std::string(text) + ")" : std::string(text)) + " + " + std::to_string(amount);
}

} // namespace tangible
