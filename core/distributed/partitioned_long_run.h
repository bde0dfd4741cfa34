#pragma once

#include "core/distributed/partitioned_stationary.h"
#include "core/distributed/recurrent_classes.h"

#include <vector>

namespace tangible {

struct PartitionedLongRun {
    std::vector<double> classProbability{};
    std::vector<double> withinClass{}; ///< For each slot, its probability given its class; 0 if it is in none.
    SolverMethod method{};
    bool stayedPartitioned = false; ///< Some class, or the way into the classes, was solved across the ranks.
    ErrorBound ofClasses{};         ///< Of their probabilities. That of `method` holds within each class.
};

/// As `solveLongRun`. Collective.
[[nodiscard]] Result<PartitionedLongRun> solvePartitionedLongRun(const PartitionedModel& model,
                                                                 const RecurrentClasses& classes,
                                                                 PartitionedOptions options, const Job& job);

} // namespace tangible
