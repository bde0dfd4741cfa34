#include "core/markov/proof/error_bound.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

double upperEnd(Enclosure value) {
    return value.isKnown() ? value.high : HUGE_VAL;
}

} // namespace

Enclosure ErrorBound::around(double sum, double largestFactor) const {
    const double radius = upperEnd(Enclosure(sum) * relative + Enclosure(absolute) * largestFactor);
    return intersection(Enclosure::around(sum, radius), {0, HUGE_VAL});
}

void markAsPossible(std::span<double> weights, ErrorBound& bound) {
    double raised = 0;
    for (double& weight : weights) {
        raised += weight < leastPossibleWeight ? 1 : 0;
        weight = std::max(weight, leastPossibleWeight);
    }
    bound.absolute = upperEnd(bound.absolute + Enclosure(2 * raised) * leastPossibleWeight);
}

double afterRoundings(double count) {
    return afterLogError(count * unitRoundoff);
}

double afterLogError(double error) {
    constexpr double margin = 1 + 1e-6; // For the rounding of the bound itself.
    return std::expm1(error * margin) * margin;
}

ErrorBound combined(const ErrorBound& a, const ErrorBound& b) {
    const Enclosure relative = Enclosure(a.relative) * b.relative + a.relative + b.relative;
    const Enclosure absolute = Enclosure(a.absolute) * b.absolute + a.absolute + b.absolute;
    return {upperEnd(relative), upperEnd(absolute * (1 + relative)), std::max(a.guarantee, b.guarantee)};
}

ErrorBound afterDivision(const ErrorBound& bound, double divisor) {
    const Enclosure absolute = Enclosure(bound.absolute) / divisor;
    const Enclosure ofDivisor = absolute + bound.relative + unitRoundoff;
    if (!(ofDivisor.high < 1))
        return ErrorBound::none();
    return combined({bound.relative, upperEnd(absolute), bound.guarantee}, {upperEnd(ofDivisor / (1 - ofDivisor))});
}

ErrorBound eitherOf(const ErrorBound& a, const ErrorBound& b) {
    return {std::max(a.relative, b.relative), std::max(a.absolute, b.absolute), std::max(a.guarantee, b.guarantee)};
}

ErrorBound ofRateErrors(double states, double rateError) {
    return {afterLogError(2 * (states - 1) * rateError / (1 - std::min(rateError, 1.0)))};
}

// With L the ratio and a > 1, P' <= E[L^a]^(1/a) P^(1 - 1/a), and log E[L^a] <= 0.72 jumps (a error)^2 as long as
// a error <= 1. Choose the best a.
double logErrorOverJumps(double jumps, double rateError, double least) {
    const double depth = -std::log(least);
    return jumps == 0 ? 0 : rateError / (1 - std::min(rateError, 1.0)) * (1.7 * std::sqrt(jumps * depth) + depth);
}

} // namespace tangible
