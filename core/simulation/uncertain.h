#pragma once

#include "core/expression/range.h"

#include <vector>

// Arithmetic on estimates, by which a measure gets its interval from those of its terms.
namespace tangible {

/// An estimate from independent groups of observations.
struct Uncertain {
    double value = 0; ///< NaN if it is undefined.
    /// What it would be without each of the groups. Through these, errors that go together cancel or add up.
    /// Empty where they say nothing, as for a constant or a comparison.
    std::vector<double> without{};
    Range interval{};
    bool varied = false; ///< The groups differ in it.

    [[nodiscard]] static Uncertain exactly(double number) { return {.value = number, .interval = Range::of(number)}; }
};

/// The interval that the spread between the groups gives by the jackknife, reaching further on the side to which they
/// are skewed. `quantile` is that of Student's t.
[[nodiscard]] Range jackknifeInterval(const Uncertain& estimate, double quantile);

/// Bounds, which may be infinite, on the values that an expression takes wherever it is defined.
[[nodiscard]] Range rangeWhereDefined(const Syntax& tree, const std::function<Range(const LeafBinding&)>& leaf);

/// A unary operator has an exact 0 for `a`.
[[nodiscard]] Uncertain combineEstimates(Operator op, const Uncertain& a, const Uncertain& b, double quantile);

/// The estimate of a bound tree, given that of each slot.
[[nodiscard]] Uncertain estimateTree(const Syntax& tree, const std::vector<Uncertain>& slots, double quantile);

} // namespace tangible
