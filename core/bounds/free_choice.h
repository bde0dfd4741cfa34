#pragma once

#include "core/bounds/token_limits.h"

// Bounds that hold only in a faithful net that is a live marked graph or passes the rank theorem. A pace is a
// throughput as a multiple of the visit `ratios`.
namespace tangible::bounds {

/// The pace if these transitions take turns, each with `servers(t)` at work. Racers work at once, so they count once.
/// With one server each, this lower bound holds in any net that is free of deadlock.
[[nodiscard]] double paceInTurns(const PreparedNet& net, const std::vector<TransitionIndex>& transitions,
                                 const std::vector<double>& ratios,
                                 const std::function<double(TransitionIndex)>& servers);

/// The exact pace of a minimal P-semiflow as a closed queueing network on its own, where it waits for no other
/// tokens. `noBound` if it has no queue, or too many customers for the budget.
[[nodiscard]] double networkPace(const PreparedNet& net, const PlaceSet& semiflow, const std::vector<double>& ratios,
                                 const TokenLimits& limits, Budget& budget);

/// The supports of minimal P-semiflows, as many as a little effort finds.
[[nodiscard]] std::vector<PlaceSet> someSemiflows(const PreparedNet& net, const Effort& effort, const Job& job);

/// For a net that starts with one token: it takes at least as long to come back as the slowest way of following one
/// output at each fork. `noBound` for other nets.
[[nodiscard]] Result<double> longestPathPace(const PreparedNet& net, const std::vector<double>& ratios, const Job& job);

} // namespace tangible::bounds
