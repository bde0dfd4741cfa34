#pragma once

#include "core/distributed/edge_log.h"
#include "core/explore/reachability_graph.h"

#include <vector>

namespace tangible {

/// The states that one rank owns.
struct Region {
    StateStore states;
    std::vector<InitialState> initial{};
    StateCounts counts{};         ///< Of these states and the steps from them, without the token maxima.
    std::uint64_t localSteps = 0; ///< Those steps that lead to a state of the same rank.
    std::uint64_t rounds = 0;
};

/// Visits every reachable state, each on its owner; see `Partition` for `coefficients`. Collective: all ranks succeed,
/// or all fail alike. The edges go to `log`, if there is one.
///
/// The ranks work in rounds. Each expands a bounded run of its states and sends every other one batch of successors,
/// and none starts a round before it has heard from all in the last. So no rank can be flooded, nothing is in flight
/// between rounds, and the search is over exactly when no rank had a state to expand.
[[nodiscard]] Result<Region> exploreRegion(const SuccessorRule& rule, const std::vector<std::uint32_t>& coefficients,
                                           EdgeLog* log, Ranks& ranks, const Job& job);

} // namespace tangible
