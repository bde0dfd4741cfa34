#pragma once

#include "core/distributed/ranks.h"
#include "core/net/compiled_net.h"
#include "core/results/findings.h"

#include <optional>
#include <vector>

namespace tangible {

struct RankReport {
    std::uint64_t states = 0;
    std::uint64_t steps = 0;      ///< From its states.
    std::uint64_t localSteps = 0; ///< Those that lead to another of its states.
    Traffic traffic{};
    std::uint64_t peakBytes = 0;
};

/// How the work was shared.
struct ClusterReport {
    std::vector<RankReport> ranks{}; ///< Empty if rank 0 worked alone.
    double explorationSeconds = 0;
    std::uint64_t explorationMessages = 0;
    std::uint64_t explorationBytes = 0;
    bool stayedPartitioned = false;       ///< What followed the exploration was not left to single ranks.
    std::vector<Marking> classMarkings{}; ///< One of each recurrent class, after solving.
};

/// Adds the table `ranks` and the key `cluster`.
void addClusterReport(Findings& findings, const CompiledNet& net, const ClusterReport& report);

} // namespace tangible
