#include "core/formats/exchange/foreign_term.h"

#include "core/support/text.h"

#include <algorithm>

namespace tangible {
namespace {

using TermType = ForeignTerm::Type;

FormulaText choiceText(const FormulaText& condition, const FormulaText& then, const FormulaText& otherwise) {
    FormulaText head{operand(condition, Binding::Or) + " ? " + operand(then, Binding::Or), Binding::Choice};
    return infix(std::move(head), ":", {otherwise.text}, Binding::Choice);
}

FormulaText towardsZero(const FormulaText& value, bool mayBeNegative) {
    if (!mayBeNegative)
        return applied("floor", {value});
    return choiceText(infix(value, "<", {"0"}, Binding::Comparison), applied("ceil", {value}),
                      applied("floor", {value}));
}

Binding bindingOfSymbol(std::string_view symbol) {
    if (symbol == "||" || symbol == "&&")
        return symbol == "||" ? Binding::Or : Binding::And;
    if (symbol == "+" || symbol == "-")
        return Binding::Sum;
    return symbol == "*" || symbol == "/" || symbol == "%" ? Binding::Product : Binding::Comparison;
}

/// A function that is the same in both languages.
ForeignTerm sameFunction(const std::string& name, const std::vector<ForeignTerm>& arguments) {
    const bool rounds = name == "floor" || name == "ceil";
    const bool keepsType = name == "min" || name == "max" || name == "abs";
    std::vector<FormulaText> real;
    std::vector<FormulaText> whole;
    bool integers = keepsType;
    bool negative = name == "log";
    for (const ForeignTerm& argument : arguments) {
        real.push_back(argument.real);
        whole.push_back(keepsType ? argument.whole : argument.real);
        integers = integers && argument.type == TermType::Integer;
        negative = negative || argument.mayBeNegative;
    }
    return {applied(name, real), applied(name, whole), rounds || integers ? TermType::Integer : TermType::Real,
            negative && name != "abs"};
}

/// The remainder with the sign of the dividend.
ForeignTerm remainderTerm(const ForeignTerm& a, const ForeignTerm& b) {
    if (!a.mayBeNegative && !b.mayBeNegative)
        return binaryTerm(a, "%", b);
    ForeignTerm quotient = binaryTerm(a, "/", b);
    quotient.real = towardsZero(quotient.real, true);
    if (quotient.type != TermType::Integer)
        quotient.whole = quotient.real;
    return binaryTerm(a, "-", binaryTerm(b, "*", quotient));
}

ForeignTerm powerTerm(const ForeignTerm& base, const ForeignTerm& exponent) {
    const auto text = [](const FormulaText& a, const FormulaText& b) {
        return infix({operand(a, Binding::Atom)}, "^", b, Binding::Sign);
    };
    const bool integers = base.type == TermType::Integer && exponent.type == TermType::Integer;
    return {text(base.real, exponent.real), text(base.whole, exponent.whole),
            integers ? TermType::Integer : TermType::Real, base.mayBeNegative};
}

/// n over k for a small written k, the usual form of a mass-action rate.
ForeignTerm binomialTerm(const ForeignTerm& n, const ForeignTerm& k) {
    const auto count = parseInteger(k.real.text);
    if (!count || *count < 0 || *count > 18)
        throw Untranslatable{msg("Binomial is translated only with a number up to 18 as its second argument.")};
    ForeignTerm product = atomTerm("1", TermType::Integer);
    std::int64_t factorial = 1;
    for (std::int64_t i = 0; i < *count; ++i) {
        product =
            i == 0 ? n : binaryTerm(product, "*", binaryTerm(n, "-", atomTerm(std::to_string(i), TermType::Integer)));
        factorial *= i + 1;
    }
    return binaryTerm(product, "/", atomTerm(std::to_string(factorial), TermType::Integer));
}

} // namespace

ForeignTerm atomTerm(const std::string& text, TermType type, bool mayBeNegative) {
    return {{text}, {text}, type, mayBeNegative};
}

ForeignTerm binaryTerm(ForeignTerm left, std::string_view symbol, ForeignTerm right) {
    const Binding binding = bindingOfSymbol(symbol);
    const bool integers = left.type == TermType::Integer && right.type == TermType::Integer;
    if (binding == Binding::Comparison && integers) {
        left.real = left.whole;
        right.real = right.whole;
    } else if (binding == Binding::Comparison) {
        left.whole = left.real;
        right.whole = right.real;
    }
    ForeignTerm term{infix(std::move(left.real), symbol, std::move(right.real), binding),
                     infix(std::move(left.whole), symbol, std::move(right.whole), binding),
                     integers ? TermType::Integer : TermType::Real,
                     left.mayBeNegative || right.mayBeNegative || symbol == "-"};
    if (binding <= Binding::Comparison)
        term.type = TermType::Condition;
    if (symbol == "/" && integers)
        term.whole = towardsZero(term.whole, term.mayBeNegative);
    return term;
}

ForeignTerm negativeTerm(ForeignTerm term) {
    return {{"-" + operand(std::move(term.real), Binding::Atom), Binding::Sign},
            {"-" + operand(std::move(term.whole), Binding::Atom), Binding::Sign},
            term.type,
            true};
}

ForeignTerm notTerm(ForeignTerm term) {
    const FormulaText text{"!" + operand(std::move(term.real), Binding::Atom), Binding::Sign};
    return {text, text, TermType::Condition};
}

ForeignTerm choiceTerm(const ForeignTerm& condition, const ForeignTerm& then, const ForeignTerm& otherwise) {
    return {choiceText(condition.real, then.real, otherwise.real),
            choiceText(condition.real, then.whole, otherwise.whole),
            then.type == otherwise.type ? then.type : TermType::Real, then.mayBeNegative || otherwise.mayBeNegative};
}

ForeignTerm functionTerm(std::string_view name, const std::vector<ForeignTerm>& arguments) {
    const std::string lower = asciiLower(name);
    const std::size_t count = arguments.size();
    const auto isAnyOf = [&lower](std::initializer_list<std::string_view> names) {
        return std::find(names.begin(), names.end(), lower) != names.end();
    };
    if ((count == 1 && isAnyOf({"abs", "floor", "ceil", "sqrt", "exp", "log"})) ||
        (count >= 2 && isAnyOf({"min", "max"})))
        return sameFunction(lower, arguments);
    if (count == 1 && lower == "round")
        return sameFunction("floor", {binaryTerm(arguments[0], "+", atomTerm("0.5", TermType::Real))});
    if (count == 2 && lower == "mod")
        return remainderTerm(arguments[0], arguments[1]);
    if (count == 2 && lower == "fract")
        return binaryTerm(arguments[0], "/", arguments[1]);
    if (count == 2 && lower == "pow")
        return powerTerm(arguments[0], arguments[1]);
    if (count == 2 && lower == "binomial")
        return binomialTerm(arguments[0], arguments[1]);
    if (count == 3 && lower == "if")
        return choiceTerm(arguments[0], arguments[1], arguments[2]);
    throw Untranslatable{msg("Tangible has no function like '%1' with these arguments.", abbreviated(name))};
}

} // namespace tangible
