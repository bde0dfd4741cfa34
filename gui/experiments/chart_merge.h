#pragma once

#include "core/results/findings.h"

#include <vector>

// Curves from several charts in one.
namespace tangible::gui {

struct NamedChart {
    Message name{}; ///< Where it comes from, such as a model's file. May be empty.
    Chart chart{};
};

/// Whether both are curves over the same quantity.
[[nodiscard]] bool canMerge(const Chart& first, const Chart& second);

/// All curves, each named by what tells it from the rest. The first chart gives the id and the scales.
[[nodiscard]] Chart mergeCharts(const std::vector<NamedChart>& charts);

/// Each curve of the later charts divided by the first chart's curve of the same name (or its only one), at the
/// values of x that both have. Nothing is interpolated. Where a figure is missing or the divisor is 0 there is a gap;
/// intervals of positive figures are divided end by end.
[[nodiscard]] Chart ratioChart(const std::vector<NamedChart>& charts);

} // namespace tangible::gui
