#pragma once

#include "core/engines/steady_state.h"
#include "core/markov/transient/transient.h"
#include "core/support/data.h"

namespace tangible {

// What release 1.0 offered for figures without intervals. `core/engines/finishing.h` has taken its place.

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

/// Calls `attempt` with the tolerance, and again with a closer one if a measure needs that. Then cuts each measure to
/// the digits that it has, with a warning if those are too few.
[[nodiscard]] Result<SteadyState> solveForMeasures(const CompiledNet& net, double tolerance,
                                                   const std::function<Result<SteadyState>(double)>& attempt);

/// For each measure, how far it can be off if each term is off by `relative` times its magnitude plus `absolute`.
[[nodiscard]] std::vector<double> measureErrors(const CompiledNet& net, const Figures& figures, double relative,
                                                double absolute = 0);

/// The steady state of a `race` net with deterministic transitions. `SteadyStateSolver` chooses this by itself.
[[nodiscard]] Result<SteadyState> solveRenewal(const CompiledNet& net, const SteadyStateOptions& options,
                                               const Job& job);

[[nodiscard]] Message describeMethod(const TransientMethod& method, double tolerance, double absoluteError);

} // namespace tangible
