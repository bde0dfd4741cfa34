#pragma once

#include "core/results/measured_value.h"
#include "core/support/enclosure.h"

#include <span>

namespace tangible {

/// How far some weights can be from the truth: each true weight is the computed one times `1 + t`, plus `e`, where no
/// `t` exceeds `relative` and the sizes of all `e` add up to at most `absolute`.
struct ErrorBound {
    double relative = 0;
    double absolute = 0;
    Guarantee guarantee = Guarantee::Proved;

    [[nodiscard]] static ErrorBound none() { return {std::numeric_limits<double>::infinity()}; }
    /// Beyond a tenth, not one digit would hold.
    [[nodiscard]] bool isUseful() const { return relative < 0.1; }
    /// Encloses a true sum of weights with factors from 0 to `largestFactor`, given the computed one.
    [[nodiscard]] Enclosure around(double sum, double largestFactor = 1) const;
};

/// The least weight of a state that can occur. Raising smaller ones to it keeps 0 for the states that cannot, so that
/// a figure which is 0 is told from one which is too small for a double.
inline constexpr double leastPossibleWeight = 1e-290;
/// Raises the weights to `leastPossibleWeight`, and allows for that in their bound.
void markAsPossible(std::span<double> weights, ErrorBound& bound);

/// The relative error after so many rounded operations in a row.
[[nodiscard]] double afterRoundings(double count);
/// The relative error of a weight whose logarithm is off by at most this much.
[[nodiscard]] double afterLogError(double error);

/// For weights that suffer both errors, one after the other, such as the products of two probabilities.
[[nodiscard]] ErrorBound combined(const ErrorBound& a, const ErrorBound& b);
/// For weights that were divided by a sum of some of them, which came to `divisor`.
[[nodiscard]] ErrorBound afterDivision(const ErrorBound& bound, double divisor);
/// One that covers each of the two.
[[nodiscard]] ErrorBound eitherOf(const ErrorBound& a, const ErrorBound& b);

/// What a relative error in the rates can do to a stationary distribution, however stiff the chain. By the Markov chain
/// tree theorem, each probability is a ratio of sums of products with one rate from each state.
[[nodiscard]] ErrorBound ofRateErrors(double states, double rateError);

/// What such an error can do to the logarithm of any probability over a time that holds so many jumps at the largest
/// exit rate. The likelihood ratio of a path has mean 1, so by Hölder's inequality it grows only with their root.
/// It holds for probabilities above `least`, and smaller ones stay below twice that.
[[nodiscard]] double logErrorOverJumps(double jumps, double rateError, double least);

} // namespace tangible
