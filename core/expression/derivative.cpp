#include "core/expression/derivative.h"

#include "core/expression/operators.h"

namespace tangible {
namespace {

constexpr double noSlope = std::numeric_limits<double>::quiet_NaN();

/// What does not move adds nothing, even where its factor is infinite.
double scaledSlope(double factor, double slope) {
    return slope == 0 ? 0 : factor * slope;
}

/// The slope of a step at `a == b`: none if the two pass each other there, and else 0.
double slopeOfStep(Sloped a, Sloped b) {
    return settledDifference(a.value, b.value) == 0 && a.slope != b.slope ? noSlope : 0 * (a.slope + b.slope);
}

double slopeOfOperation(Operator op, Sloped a, Sloped b, double result) {
    switch (op) {
    case Operator::Add:
        return a.slope + b.slope;
    case Operator::Subtract:
    case Operator::Negate:
        return a.slope - b.slope;
    case Operator::Multiply:
        return a.slope * b.value + a.value * b.slope;
    case Operator::Divide:
        return (a.slope - result * b.slope) / b.value;
    case Operator::Modulo: {
        const double slope = a.slope - settledFloor(a.value / b.value) * b.slope;
        return slope + slopeOfStep({result, slope}, {});
    }
    case Operator::Power:
        return scaledSlope(b.value * std::pow(a.value, b.value - 1), a.slope) +
               scaledSlope(result == 0 ? 0 : result * std::log(a.value), b.slope);
    case Operator::And:
    case Operator::Or:
    case Operator::Not:
        return slopeOfStep(a, {}) + slopeOfStep(b, {});
    case Operator::Min:
    case Operator::Max:
        return (result == a.value ? a.slope : b.slope) + slopeOfStep(a, b);
    case Operator::Abs:
        return (b.value < 0 ? -b.slope : b.slope) + slopeOfStep(b, {});
    case Operator::Floor:
    case Operator::Ceil:
        return slopeOfStep(b, {result});
    case Operator::Sqrt:
        return scaledSlope(0.5 / result, b.slope);
    case Operator::Exp:
        return result * b.slope;
    case Operator::Log:
        return b.slope / b.value;
    default:
        return slopeOfStep(a, b);
    }
}

Sloped differentiateOperation(Operator op, Sloped a, Sloped b) {
    if ((op == Operator::And && a.value == 0) || (op == Operator::Or && a.value != 0))
        return {truthValue(a.value != 0), slopeOfStep(a, {})};
    const double result = applyOperator(op, a.value, b.value);
    return {result, slopeOfOperation(op, a, b, result)};
}

} // namespace

Sloped differentiate(const Syntax& tree, const std::function<Sloped(const Syntax&)>& leaf) {
    const auto operand = [&](std::size_t i) { return differentiate(tree.operands[i], leaf); };
    switch (tree.kind) {
    case Syntax::Kind::Number:
        return {tree.number};
    case Syntax::Kind::Unary:
        return differentiateOperation(tree.operators[0], {}, operand(0));
    case Syntax::Kind::Chain: {
        Sloped value = operand(0);
        for (std::size_t i = 1; i < tree.operands.size(); ++i)
            value = differentiateOperation(tree.operators[i - 1], value, operand(i));
        return value;
    }
    case Syntax::Kind::Conditional: {
        const Sloped condition = operand(0);
        const Sloped chosen = operand(condition.value == 0 ? 2 : 1);
        return {chosen.value, chosen.slope + slopeOfStep(condition, {})};
    }
    default:
        return leaf(tree);
    }
}

} // namespace tangible
