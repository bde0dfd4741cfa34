#pragma once

#include "core/simulation/long_runs.h"

namespace tangible {

/// For each column, whether it is a place that only counts: the net has measures, and neither they nor any
/// transition reads it. Such a place may grow for ever without harm to the other figures.
[[nodiscard]] std::vector<bool> findCounters(const CompiledNet& net);

/// Whether a column's mean rose after the warm-up in some run.
[[nodiscard]] bool stillRises(const LongRuns& runs, std::size_t column);

/// Takes the figures of the counters that still grow out of the estimates, with a warning for each.
void withdrawGrowingCounters(const CompiledNet& net, const LongRuns& runs, const std::vector<bool>& counters,
                             Simulation& simulation);

enum class GrowthEvidence : std::uint8_t {
    Steady, ///< Some run gains about as much in every window, and nothing in sight will end that.
    Any,    ///< The mean over the runs rises markedly, as in a queue whose load is exactly 1.
};

/// The `Unbounded` diagnostic that names the places that grow, if any do.
[[nodiscard]] std::optional<Diagnostic> findGrowth(const CompiledNet& net, const LongRuns& runs,
                                                   const std::vector<bool>& ignored, GrowthEvidence evidence);

} // namespace tangible
