#pragma once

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

/// Lists follow the compiled net's order. Nothing stands for a figure that is undefined or does not exist.
struct Estimates {
    std::vector<std::optional<Interval>> throughput{};
    std::vector<std::optional<Interval>> meanTokens{};
    std::vector<std::optional<Interval>> measures{};
};

/// Independent, identically distributed observations of every column. An estimate is their sums over their times.
struct Observations {
    std::vector<Totals> groups{}; ///< At least two.
    /// The rate of firings, and the share of time, of which just one instance would be expected in all of them.
    double faintestRate = 0;
    double faintestShare = 0;
    /// For each column of a transition or a place, whether it is known that nothing can be missed. May be empty.
    std::vector<bool> constant{};
};

/// The value that Student's t exceeds in size with probability `risk`.
[[nodiscard]] double studentQuantile(std::size_t degreesOfFreedom, double risk);

/// Intervals by the jackknife, which serves for ratios and any other function of the columns alike. Where few groups
/// saw a column vary, or none, its interval is widened to what a Poisson count of such events allows.
[[nodiscard]] Estimates estimate(const CompiledNet& net, const Observations& observations, double confidence);

/// How far the figures that precision is asked of have come: the measures, or without any, all others.
struct Attainment {
    double width = 0;    ///< The largest relative half-width among those that have varied.
    Message widest{};    ///< Which that is.
    bool unseen = false; ///< A measure or a throughput among them has shown nothing yet.

    void include(const CompiledNet& net, const Estimates& estimates);
};

} // namespace tangible
