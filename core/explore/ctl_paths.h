#pragma once

#include "core/explore/ctl.h"

#include <optional>
#include <vector>

namespace tangible {

using StateSet = std::vector<bool>;

/// A shortest path from `start` to a state of `goal` whose other states are in `within`.
[[nodiscard]] std::optional<CtlPath> shortestPath(const ReachabilityGraph& graph, StateIndex start,
                                                  const StateSet& within, const StateSet& goal);

/// A shortest path from `start` that stays in `within` and ends in a dead state or closes a loop.
[[nodiscard]] std::optional<CtlPath> shortestMaximalPath(const ReachabilityGraph& graph, StateIndex start,
                                                         const StateSet& within);

} // namespace tangible
