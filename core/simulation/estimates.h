#pragma once

#include "core/results/measured_value.h"
#include "core/simulation/process.h"

#include <optional>
#include <vector>

namespace tangible {

/// An estimate with its confidence interval.
struct Interval {
    double mean = 0;
    double low = 0;
    double high = 0;
    /// It might have varied but never did. The interval then only bounds what could have been missed.
    bool unseen = false;

    /// The larger distance from the mean to an end, over the mean.
    [[nodiscard]] double relativeWidth() const;
};

/// A figure that is not given, because no honest interval could be found for it.
struct WithheldFigure {
    QuantityKind kind = QuantityKind::Measure;
    std::size_t index = 0;
    Message reason{};
};

/// Lists follow the compiled net's order. Nothing stands for a figure that is undefined or does not exist.
struct Estimates {
    std::vector<std::optional<Interval>> throughput{};
    std::vector<std::optional<Interval>> meanTokens{};
    std::vector<std::optional<Interval>> measures{};
    std::vector<WithheldFigure> withheld{};
};

/// What is known of a column's error besides the spread between the groups. All are distances from the estimate.
struct Doubt {
    double missedBelow = 0; ///< For what no group may have seen. These widen the interval.
    double missedAbove = 0;
    double leastBelow = 0; ///< For what the groups may have seen too little of. The interval is at least this wide.
    double leastAbove = 0;
};

/// Independent, identically distributed observations of every column. An estimate is their sums over their times.
struct Observations {
    std::vector<Totals> groups{}; ///< At least two.
    /// The rate of firings, and the share of time, of which just one instance would be expected in all of them.
    double faintestRate = 0;
    double faintestShare = 0;
    /// For each column of a transition or a place, whether it is known that nothing can be missed. May be empty.
    std::vector<bool> constant{};
    std::vector<Doubt> doubts{}; ///< For each column. May be empty.
};

/// The value that Student's t exceeds in size with probability `risk`.
[[nodiscard]] double studentQuantile(std::size_t degreesOfFreedom, double risk);

/// Intervals by the jackknife, which a measure takes from its terms along its tree. Where few groups saw a column
/// vary, or none, its interval is widened to what a Poisson count of such events allows.
[[nodiscard]] Estimates estimate(const CompiledNet& net, const Observations& observations, double confidence);

/// How far the figures that precision is asked of have come: the measures, or without any, all others.
struct Attainment {
    double width = 0;    ///< The largest relative half-width among those that have varied.
    Message widest{};    ///< Which that is.
    bool unseen = false; ///< A measure or a throughput among them has shown nothing yet.

    void include(const CompiledNet& net, const Estimates& estimates);
};

} // namespace tangible
