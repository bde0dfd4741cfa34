#pragma once

#include "core/simulation/checks/episodes.h"
#include "core/simulation/long_runs.h"

namespace tangible {

/// Looks for what settled runs have seen too seldom or not at all. Copies of them are made to fire the transitions
/// that hardly fire, to draw very long delays, and to fill and drain each place. Then they are let go, and followed
/// until they are back where the runs usually are, for at most as many firings as a run has made.
///
/// It needs no state space, and proves nothing: it tries these paths and no others. Columns in `ignored` may drift.
/// It costs about a million steps at most, and an eighth of the runs' firings. It fails only if the job is stopped.
[[nodiscard]] Result<Episodes> scoutEpisodes(const SimulationContext& context, const LongRuns& runs,
                                             const std::vector<bool>& ignored);

} // namespace tangible
