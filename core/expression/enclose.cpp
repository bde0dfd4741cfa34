#include "core/expression/enclose.h"

#include "core/expression/operators.h"

namespace tangible {
namespace {

bool isCertainlyZero(Enclosure a) {
    return a.low == 0 && a.high == 0;
}

bool isCertainlyNotZero(Enclosure a) {
    return a.low > 0 || a.high < 0;
}

/// For an operator whose exact result is monotone in each argument, as the comparisons of order are.
Enclosure atTheEnds(Operator op, Enclosure a, Enclosure b) {
    return hull(hull(applyOperator(op, a.low, b.low), applyOperator(op, a.low, b.high)),
                hull(applyOperator(op, a.high, b.low), applyOperator(op, a.high, b.high)));
}

Enclosure encloseOperation(Operator op, Enclosure a, Enclosure b) {
    switch (op) {
    case Operator::Add:
        return a + b;
    case Operator::Subtract:
    case Operator::Negate:
        return a - b;
    case Operator::Multiply:
        return a * b;
    case Operator::Divide:
        return a / b;
    case Operator::Modulo: {
        const Enclosure periods = a / b;
        if (!periods.isKnown())
            return periods;
        const Enclosure whole = atTheEnds(Operator::Floor, 0, periods);
        return whole.isExact() ? a - whole * b : hull(0, b);
    }
    case Operator::Power:
        return powerOf(a, b);
    case Operator::Equal:
        return atTheEnds(Operator::LessOrEqual, a, b) * atTheEnds(Operator::GreaterOrEqual, a, b);
    case Operator::NotEqual:
        return 1 - encloseOperation(Operator::Equal, a, b);
    case Operator::Not:
        return {truthValue(isCertainlyZero(b)), truthValue(!isCertainlyNotZero(b))};
    case Operator::And:
        return (1 - encloseOperation(Operator::Not, 0, a)) * (1 - encloseOperation(Operator::Not, 0, b));
    case Operator::Or:
        return 1 - encloseOperation(Operator::Not, 0, a) * encloseOperation(Operator::Not, 0, b);
    case Operator::Abs:
        return {std::max({0.0, b.low, -b.high}), std::max(-b.low, b.high)};
    case Operator::Sqrt:
        return rootOf(b);
    case Operator::Exp:
        return expOf(b);
    case Operator::Log:
        return logOf(b);
    default:
        return atTheEnds(op, a, b);
    }
}

/// A unary operator has 0 for `a`.
Anchored encloseAnchored(Operator op, const Anchored& a, const Anchored& b) {
    if ((op == Operator::And && isCertainlyZero(a.whole)) || (op == Operator::Or && isCertainlyNotZero(a.whole)))
        return Enclosure(truthValue(op == Operator::Or));
    if (!a.whole.isKnown() || !b.whole.isKnown())
        return Enclosure::unknown();
    const Enclosure whole = encloseOperation(op, a.whole, b.whole);
    Enclosure rest = Enclosure::unknown();
    if (op == Operator::Add || op == Operator::Subtract || op == Operator::Negate)
        rest = encloseOperation(op, a.rest, b.rest);
    else if (op == Operator::Multiply)
        rest = a.rest * b.whole + a.anchor * b.rest;
    else if (op == Operator::Divide)
        rest = (a.rest - Enclosure(a.anchor) / b.anchor * b.rest) / b.whole;
    if (!rest.isKnown() || !whole.isKnown() || whole.isExact())
        return whole;
    const Enclosure anchor = encloseOperation(op, a.anchor, b.anchor);
    return {whole, anchor.low, anchor - anchor.low + rest};
}

} // namespace

Anchored enclose(const Syntax& tree, const std::function<Anchored(const LeafBinding&)>& leaf) {
    const auto operand = [&](std::size_t i) { return enclose(tree.operands[i], leaf); };
    switch (tree.kind) {
    case Syntax::Kind::Unary:
        return encloseAnchored(tree.operators[0], {}, operand(0));
    case Syntax::Kind::Chain: {
        Anchored value = operand(0);
        for (std::size_t i = 1; i < tree.operands.size(); ++i)
            value = encloseAnchored(tree.operators[i - 1], value, operand(i));
        return value;
    }
    case Syntax::Kind::Conditional: {
        const Enclosure condition = operand(0).whole;
        if (isCertainlyZero(condition) || isCertainlyNotZero(condition))
            return operand(isCertainlyZero(condition) ? 2 : 1);
        return condition.isKnown() ? hull(operand(1).whole, operand(2).whole) : condition;
    }
    default:
        return tree.binding.kind == LeafBinding::Kind::Constant ? Enclosure(tree.binding.constant) : leaf(tree.binding);
    }
}

} // namespace tangible
