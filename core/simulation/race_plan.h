#pragma once

#include "core/net/distributions/distribution.h"
#include "core/simulation/instant.h"

#include <vector>

namespace tangible {

/// Who must be looked at again when a place changes, and where each transition's speed is kept. Runs share it.
///
/// A plain transition has constant arcs, guard and speed, and one server or none. It is enabled when none of its
/// thresholds is unmet, which a counter tells. Any other is a reader of its places and goes through `concession`.
struct RacePlan {
    struct Threshold {
        TokenCount tokens = 0;
        std::int32_t sign = 0; ///< 1 if that many tokens or more block the transition, -1 if fewer do.
        TransitionIndex transition = 0;
    };
    struct PlaceWatch {
        std::uint32_t firstThreshold = 0;
        std::uint32_t endThreshold = 0;
        std::uint32_t firstReader = 0;
        std::uint32_t endReader = 0;
        TokenCount highestThreshold = 0;
    };
    struct Change {
        PlaceIndex place = 0;
        TokenCount by = 0;
    };
    struct Entry {
        std::uint32_t firstChange = 0;
        std::uint32_t endChange = 0;
        std::uint32_t level = 0; ///< 0 if timed; immediate ones count upwards.
        std::uint32_t slot = 0;  ///< Among the members of its level.
        double speed = 0;        ///< Of a plain transition.
        bool plain = false;
        bool clocked = false; ///< Deterministic or general.
        bool variableArcs = false;
        MemoryPolicy memory = MemoryPolicy::Enabling;
        bool counted = false; ///< Clocked, but otherwise like a plain one: its thresholds tell whether it is enabled.
    };

    explicit RacePlan(const CompiledNet& compiled); ///< The net must outlive it.

    const CompiledNet& net;
    std::vector<Entry> transitions;
    std::vector<Change> changes;
    std::vector<PlaceWatch> places;
    std::vector<Threshold> thresholds;
    std::vector<std::uint32_t> readers; ///< A transition, or the number of transitions plus a measure term.
    std::vector<std::vector<TransitionIndex>> levels; ///< Without the clocked transitions.
    std::vector<DelayPointer> delays;                 ///< Null unless clocked and independent of the marking.
    bool hasClocks = false;
    std::vector<std::optional<Instant>> fixedDelays; ///< For those of `delays` that never vary.
};

} // namespace tangible
