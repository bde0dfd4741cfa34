#include "core/simulation/uncertain.h"

#include "core/expression/operators.h"

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

constexpr Range anyNumber{-HUGE_VAL, HUGE_VAL};

bool isPoint(Range range) {
    return range.low == range.high;
}

Range rangeOfPower(Range base, Range exponent) {
    if (base.low < 0 && !(isPoint(exponent) && exponent.low == std::floor(exponent.low)))
        return anyNumber;
    if (base.low < 0 && std::fmod(exponent.low, 2) == 0)
        base = combineRanges(Operator::Abs, Range::of(0), base);
    if (base.low < 0 && base.high >= 0 && exponent.low < 0)
        return anyNumber;
    const auto [low, high] = std::minmax({std::pow(base.low, exponent.low), std::pow(base.low, exponent.high),
                                          std::pow(base.high, exponent.low), std::pow(base.high, exponent.high)});
    return {low, high};
}

/// Unlike `combineRanges`, it passes over the operands for which there is no result.
Range combineWhereDefined(Operator op, Range a, Range b) {
    Range result;
    if (isPoint(a) && isPoint(b) && op != Operator::And && op != Operator::Or)
        result = Range::of(applyOperator(op, a.low, b.low));
    else if (op == Operator::Divide && (b.low >= 0 || b.high <= 0) && !isPoint(b))
        result = combineRanges(Operator::Multiply, a,
                               {b.high == 0 ? -HUGE_VAL : 1 / b.high, b.low == 0 ? HUGE_VAL : 1 / b.low});
    else if (op == Operator::Power)
        result = rangeOfPower(a, b);
    else if (op == Operator::Sqrt || op == Operator::Log)
        result = {applyOperator(op, 0, std::max(b.low, 0.0)), applyOperator(op, 0, b.high)};
    else if (op == Operator::Modulo && isPoint(b) && std::isfinite(a.high - a.low) &&
             settledFloor(a.low / b.low) == settledFloor(a.high / b.low))
        result = {applyOperator(op, a.low, b.low), applyOperator(op, a.high, b.low)};
    else
        result = combineRanges(op, a, b);
    return result.isKnown() ? result : anyNumber;
}

Range hullOf(Range a, Range b) {
    return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

/// The value, widened by as much as the interval reaches beyond the jackknife's.
Range beyondJackknife(const Uncertain& estimate, double quantile) {
    const Range own = jackknifeInterval(estimate, quantile);
    return {estimate.value - std::max(0.0, own.low - estimate.interval.low),
            estimate.value + std::max(0.0, estimate.interval.high - own.high)};
}

bool isSmooth(Operator op, const Uncertain& b) {
    switch (op) {
    case Operator::Abs:
        return b.interval.low >= 0 || b.interval.high <= 0;
    case Operator::Add:
    case Operator::Subtract:
    case Operator::Multiply:
    case Operator::Divide:
    case Operator::Power:
    case Operator::Negate:
    case Operator::Sqrt:
    case Operator::Exp:
    case Operator::Log:
        return true;
    default:
        return false;
    }
}

/// For a smooth operator on two estimates, whose errors may well cancel.
Range jointInterval(Operator op, const Uncertain& a, const Uncertain& b, const Uncertain& result, double quantile) {
    const Range spread = jackknifeInterval(result, quantile);
    const Range allowed = combineWhereDefined(op, beyondJackknife(a, quantile), beyondJackknife(b, quantile));
    // The jackknife sees only what is linear in the errors.
    const auto reach = [](const Uncertain& x) { return std::max(x.value - x.interval.low, x.interval.high - x.value); };
    const double stretch = op == Operator::Divide ? b.value / (b.value > 0 ? b.interval.low : b.interval.high) : 1;
    const double curvature = op == Operator::Multiply ? reach(a) * reach(b) : 0;
    return {allowed.low - stretch * (result.value - spread.low) - curvature,
            allowed.high + stretch * (spread.high - result.value) + curvature};
}

} // namespace

Range jackknifeInterval(const Uncertain& estimate, double quantile) {
    const auto count = static_cast<double>(estimate.without.size());
    double mean = 0;
    double scale = 0; // Keeps the cubes of very small or large figures within range.
    for (const double value : estimate.without) {
        mean += (value - estimate.value) / count;
        scale = std::max(scale, std::abs(value - estimate.value));
    }
    if (!std::isfinite(mean))
        return anyNumber;
    double squares = 0;
    double cubes = 0;
    for (const double value : estimate.without) {
        const double excess = (mean - (value - estimate.value)) / scale; // Leaving out a high group lowers the rest.
        squares += excess * excess;
        cubes += excess * excess * excess;
    }
    if (!(squares > 0))
        return Range::of(estimate.value);
    const double error = scale * std::sqrt(squares * (count - 1) / count);
    // The first term of the Cornish-Fisher expansion of Student's statistic.
    const double skew = cubes / std::pow(squares, 1.5) * (2 * quantile * quantile + 1) / 6;
    return {estimate.value - error * (quantile - std::min(skew, 0.0)),
            estimate.value + error * (quantile + std::max(skew, 0.0))};
}

Range rangeWhereDefined(const Syntax& tree, const std::function<Range(const LeafBinding&)>& leaf) {
    const auto operand = [&](std::size_t i) { return rangeWhereDefined(tree.operands[i], leaf); };
    switch (tree.kind) {
    case Syntax::Kind::Unary:
        return combineWhereDefined(tree.operators[0], Range::of(0), operand(0));
    case Syntax::Kind::Chain: {
        Range range = operand(0);
        for (std::size_t i = 1; i < tree.operands.size(); ++i)
            range = combineWhereDefined(tree.operators[i - 1], range, operand(i));
        return range;
    }
    case Syntax::Kind::Conditional: {
        const Range condition = operand(0);
        if (condition.isZero() || condition.isNeverZero())
            return operand(condition.isZero() ? 2 : 1);
        return hullOf(operand(1), operand(2));
    }
    default:
        return tree.binding.kind == LeafBinding::Kind::Constant ? Range::of(tree.binding.constant) : leaf(tree.binding);
    }
}

Uncertain combineEstimates(Operator op, const Uncertain& a, const Uncertain& b, double quantile) {
    if ((op == Operator::And && a.interval.isZero()) || (op == Operator::Or && a.interval.isNeverZero()))
        return Uncertain::exactly(truthValue(op == Operator::Or));
    const bool decided = (op == Operator::And && a.value == 0) || (op == Operator::Or && a.value != 0);
    const double value = decided ? truthValue(op == Operator::Or) : applyOperator(op, a.value, b.value);
    if (std::isnan(a.value) || std::isnan(b.value) || !std::isfinite(value))
        return Uncertain::exactly(std::nan(""));
    if ((op == Operator::Min || op == Operator::Max) &&
        (a.interval.high <= b.interval.low || b.interval.high <= a.interval.low))
        return (a.interval.high <= b.interval.low) == (op == Operator::Min) ? a : b;

    const Range whole = hullOf(combineWhereDefined(op, a.interval, b.interval), Range::of(value));
    if (isPoint(whole))
        return Uncertain::exactly(value);
    Uncertain result{.value = value, .interval = whole, .varied = a.varied || b.varied};
    if (!isSmooth(op, b))
        return result;
    for (std::size_t group = 0; group < std::max(a.without.size(), b.without.size()); ++group)
        result.without.push_back(applyOperator(op, a.without.empty() ? a.value : a.without[group],
                                               b.without.empty() ? b.value : b.without[group]));
    if ((op == Operator::Multiply || op == Operator::Divide) && value == 0)
        result.varied = a.value == 0 ? a.varied : b.varied;
    if (isPoint(a.interval) || isPoint(b.interval) || op == Operator::Power || !std::isfinite(whole.high - whole.low))
        return result;
    const Range joint = jointInterval(op, a, b, result, quantile);
    result.interval = hullOf({std::max(whole.low, joint.low), std::min(whole.high, joint.high)}, Range::of(value));
    return result;
}

Uncertain estimateTree(const Syntax& tree, const std::vector<Uncertain>& slots, double quantile) {
    const auto operand = [&](std::size_t i) { return estimateTree(tree.operands[i], slots, quantile); };
    switch (tree.kind) {
    case Syntax::Kind::Unary:
        return combineEstimates(tree.operators[0], Uncertain::exactly(0), operand(0), quantile);
    case Syntax::Kind::Chain: {
        Uncertain estimate = operand(0);
        for (std::size_t i = 1; i < tree.operands.size(); ++i)
            estimate = combineEstimates(tree.operators[i - 1], estimate, operand(i), quantile);
        return estimate;
    }
    case Syntax::Kind::Conditional: {
        Uncertain condition = operand(0);
        if (std::isnan(condition.value))
            return condition;
        Uncertain taken = operand(condition.value != 0 ? 1 : 2);
        if (condition.interval.isZero() || condition.interval.isNeverZero() || std::isnan(taken.value))
            return taken;
        const Uncertain other = operand(condition.value != 0 ? 2 : 1);
        return {.value = taken.value,
                .interval = std::isnan(other.value) ? anyNumber : hullOf(taken.interval, other.interval),
                .varied = condition.varied || taken.varied};
    }
    default:
        return tree.binding.kind == LeafBinding::Kind::Constant ? Uncertain::exactly(tree.binding.constant)
                                                                : slots[tree.binding.index];
    }
}

} // namespace tangible
