#pragma once

#include "core/markov/chain/rewards.h"
#include "core/results/measured_figures.h"
#include "core/support/data.h"

namespace tangible {

/// Adds `throughput`, `mean_tokens`, `measures` and what else the figures hold to a JSON object.
void addFigureValues(Data& object, const CompiledNet& net, const MeasuredFigures& figures);
/// The same keys, with `[low, high]` for each figure.
void addFigureIntervals(Data& intervals, const CompiledNet& net, const MeasuredFigures& figures);
/// The values, and beside them `intervals`.
void addMeasuredFigures(Data& object, const CompiledNet& net, const MeasuredFigures& figures);

/// For figures that a program made by itself, of which nothing is proved.
[[nodiscard]] MeasuredFigures withoutIntervals(const CompiledNet& net, const Figures& figures);

} // namespace tangible
