#pragma once

#include "core/net/compiled_net.h"
#include "core/support/job.h"

#include <optional>

namespace tangible::bounds {

inline constexpr std::uint64_t mostSearchedStates = 100'000;

/// A job that ends with `parent`, which must outlive it, and that gives up after `states` states at most.
[[nodiscard]] Job jobWithin(const Job& parent, std::uint64_t states);

/// What a short look at the reachable markings proves. It lets timed transitions fire in any order.
struct MarkingSearch {
    bool finished = false; ///< So the net is bounded.
    bool deadlocks = false;
    bool unbounded = false;
    std::optional<Trace> trace{}; ///< To the nearest deadlock.
};

/// Fails if the job is interrupted, or on a fault of the model in some marking.
[[nodiscard]] Result<MarkingSearch> searchMarkings(const CompiledNet& net, const Job& job);

} // namespace tangible::bounds
