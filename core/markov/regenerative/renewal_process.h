#pragma once

#include "core/markov/regenerative/renewal_period.h"
#include "core/markov/stationary/long_run.h"

namespace tangible {

struct RenewalLongRun {
    /// Over all the model's states. `withinClass` holds shares of time, but for a due state its firings per unit of
    /// time, so that the model's rates give the throughputs.
    LongRun longRun{};
    std::vector<RenewalRole> roles{};
    double residual = 0; ///< Of the embedded chain.
};

/// The long run of a model built with `makeRenewalRule`. The process starts afresh whenever a deterministic clock
/// starts or none runs; the chain of those states is solved, and the time between them is shared out afterwards
/// (Ajmone Marsan and Chiola, "On Petri nets with deterministic and exponentially distributed firing times", 1987).
[[nodiscard]] Result<RenewalLongRun> solveRenewalProcess(const CompiledNet& net, const MarkovModel& model,
                                                         double tolerance, const Job& job);
/// The same, leaving out the numbers of jumps in a period that are less likely than `poissonCut`.
[[nodiscard]] Result<RenewalLongRun> solveRenewalProcess(const CompiledNet& net, const MarkovModel& model,
                                                         double tolerance, double poissonCut, const Job& job);

} // namespace tangible
