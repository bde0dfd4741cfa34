#pragma once

#include "core/expression/rounding.h"
#include "core/expression/syntax.h"

#include <algorithm>
#include <cmath>

namespace tangible {

inline double truthValue(bool condition) {
    return condition ? 1 : 0;
}

/// What each operator computes on numbers. A unary one uses `b` alone.
[[nodiscard]] inline double applyOperator(Operator op, double a, double b) {
    switch (op) {
    case Operator::Add:
        return settledDifference(a, -b);
    case Operator::Subtract:
        return settledDifference(a, b);
    case Operator::Multiply:
        return a * b;
    case Operator::Divide:
        return a / b;
    case Operator::Modulo: {
        const double rest = std::fmod(a, b);
        if (b != std::floor(b) && settledFloor(a / b) == settledCeiling(a / b))
            return 0;
        return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
    }
    case Operator::Power:
        return std::pow(a, b);
    case Operator::Equal:
        return truthValue(settledDifference(a, b) == 0);
    case Operator::NotEqual:
        return truthValue(settledDifference(a, b) != 0);
    case Operator::Less:
        return truthValue(settledDifference(a, b) < 0);
    case Operator::LessOrEqual:
        return truthValue(settledDifference(a, b) <= 0);
    case Operator::Greater:
        return truthValue(settledDifference(a, b) > 0);
    case Operator::GreaterOrEqual:
        return truthValue(settledDifference(a, b) >= 0);
    case Operator::And:
    case Operator::Or:
        return truthValue(b != 0); // Reached only when the left side did not decide.
    case Operator::Negate:
        return 0 - b;
    case Operator::Not:
        return truthValue(b == 0);
    case Operator::Min:
        return std::min(a, b);
    case Operator::Max:
        return std::max(a, b);
    case Operator::Abs:
        return std::abs(b);
    case Operator::Floor:
        return settledFloor(b);
    case Operator::Ceil:
        return settledCeiling(b);
    case Operator::Sqrt:
        return std::sqrt(b);
    case Operator::Exp:
        return std::exp(b);
    case Operator::Log:
        return std::log(b);
    }
    return std::nan("");
}

} // namespace tangible
