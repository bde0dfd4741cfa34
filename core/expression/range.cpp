#include "core/expression/range.h"

#include "core/expression/rounding.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

Range truthRange(bool always, bool never) {
    return {always ? 1.0 : 0.0, never ? 0.0 : 1.0};
}

Range product(Range a, Range b) {
    // An infinite end is only approached, so zero times it is zero.
    const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
    const auto [low, high] =
        std::minmax({times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)});
    return {low, high};
}

/// Keeps a range of positive numbers off zero, which its lower end may approach but never reach.
Range positive(Range range) {
    return {std::max(range.low, std::numeric_limits<double>::denorm_min()), range.high};
}

} // namespace

Range combineRanges(Operator op, Range a, Range b) {
    if ((op == Operator::And && a.isZero()) || (op == Operator::Or && a.isNeverZero()))
        return Range::of(op == Operator::Or ? 1 : 0);
    if (!a.isKnown() || !b.isKnown())
        return {};
    const Range gap{settledDifference(a.low, b.high), settledDifference(a.high, b.low)};
    const bool same = gap.low == 0 && gap.high == 0;
    const bool apart = gap.high < 0 || gap.low > 0;
    switch (op) {
    case Operator::Add:
        return {settledDifference(a.low, -b.low), settledDifference(a.high, -b.high)};
    case Operator::Subtract:
        return gap;
    case Operator::Multiply:
        return a.isPositive() && b.isPositive() ? positive(product(a, b)) : product(a, b);
    case Operator::Divide:
        if (a.isPositive() && b.isPositive())
            return positive({a.low / b.high, a.high / b.low});
        return b.isNeverZero() && b.low == b.high
                   ? Range{std::min(a.low / b.low, a.high / b.low), std::max(a.low / b.low, a.high / b.low)}
                   : Range();
    case Operator::Modulo:
        return b.isPositive() ? Range{0, b.high} : Range();
    case Operator::Power:
        return a.isPositive() ? positive(Range::from(0)) : Range();
    case Operator::Equal:
        return truthRange(same, apart);
    case Operator::NotEqual:
        return truthRange(apart, same);
    case Operator::Less:
        return truthRange(gap.high < 0, gap.low >= 0);
    case Operator::LessOrEqual:
        return truthRange(gap.high <= 0, gap.low > 0);
    case Operator::Greater:
        return truthRange(gap.low > 0, gap.high <= 0);
    case Operator::GreaterOrEqual:
        return truthRange(gap.low >= 0, gap.high < 0);
    case Operator::And:
        return truthRange(a.isNeverZero() && b.isNeverZero(), b.isZero());
    case Operator::Or:
        return truthRange(b.isNeverZero(), a.isZero() && b.isZero());
    case Operator::Min:
        return {std::min(a.low, b.low), std::min(a.high, b.high)};
    case Operator::Max:
        return {std::max(a.low, b.low), std::max(a.high, b.high)};
    case Operator::Negate:
        return {-b.high, -b.low};
    case Operator::Not:
        return truthRange(b.isZero(), b.isNeverZero());
    case Operator::Abs:
        return {std::max({0.0, b.low, -b.high}), std::max(-b.low, b.high)};
    case Operator::Floor:
        return {settledFloor(b.low), settledFloor(b.high)};
    case Operator::Ceil:
        return {settledCeiling(b.low), settledCeiling(b.high)};
    case Operator::Sqrt:
        return {std::sqrt(b.low), std::sqrt(b.high)};
    case Operator::Exp:
        return positive({std::exp(b.low), std::exp(b.high)});
    case Operator::Log:
        return b.isPositive() ? Range{std::log(b.low), std::log(b.high)} : Range();
    }
    return {};
}

Range evaluateRange(const Syntax& syntax, const std::function<Range(const Syntax&)>& leaf) {
    const auto operand = [&](std::size_t i) { return evaluateRange(syntax.operands[i], leaf); };
    switch (syntax.kind) {
    case Syntax::Kind::Number:
        return Range::of(syntax.number);
    case Syntax::Kind::Unary:
        return combineRanges(syntax.operators[0], Range::of(0), operand(0));
    case Syntax::Kind::Chain: {
        Range range = operand(0);
        for (std::size_t i = 1; i < syntax.operands.size(); ++i)
            range = combineRanges(syntax.operators[i - 1], range, operand(i));
        return range;
    }
    case Syntax::Kind::Conditional: {
        const Range condition = operand(0);
        if (condition.isZero() || condition.isNeverZero())
            return operand(condition.isZero() ? 2 : 1);
        const Range yes = operand(1);
        const Range no = operand(2);
        return condition.isKnown() && yes.isKnown() && no.isKnown()
                   ? Range{std::min(yes.low, no.low), std::max(yes.high, no.high)}
                   : Range();
    }
    default:
        return leaf(syntax);
    }
}

} // namespace tangible
