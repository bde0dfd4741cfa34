#pragma once

#include "core/analysis/analysis.h"
#include "core/markov/chain/rewards.h"

// What the analyses that solve a Markov chain have in common.
namespace tangible {

[[nodiscard]] OptionSpec toleranceOption();
[[nodiscard]] Result<double> toleranceOf(const Request& request);

/// Adds the warnings for a confused net. Fails if its relative priorities leave its behaviour undefined.
[[nodiscard]] Result<Done> checkChoices(const CompiledNet& net, const Job& job, Diagnostics& warnings);

/// Cuts each measure to the digits that its error leaves, and warns of those that are undefined or that fall short
/// of the tolerance, which happens where a measure subtracts nearly equal figures.
[[nodiscard]] Diagnostics settleMeasures(const CompiledNet& net, const std::vector<double>& errors, double tolerance,
                                         Figures& figures);

/// Withdraws or rounds each measure that magnifies the absolute error of its terms, as a ratio of rare events does.
[[nodiscard]] Diagnostics doubtFaintMeasures(const CompiledNet& net, double absoluteError, double tolerance,
                                             Figures& figures);

/// Adds `throughput`, `mean_tokens`, `measures` and what else the figures hold to a JSON object.
void addFigures(Data& object, const CompiledNet& net, const Figures& figures);

/// `value` without the digits that an absolute error makes meaningless.
[[nodiscard]] double roundedWithin(double value, double error);

/// The digits worth showing at a relative tolerance.
[[nodiscard]] int digitsFor(double tolerance);

} // namespace tangible
