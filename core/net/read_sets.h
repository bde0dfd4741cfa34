#pragma once

#include "core/net/compiled_net.h"

#include <vector>

namespace tangible {

/// The places that a transition reads in ways that its links do not show. Each list is ascending and has no repeats.
struct ReadSets {
    /// Those that decide whether it may fire and what it moves: the places in its guard and its multiplicities, and
    /// those at its marking-dependent input and inhibitor arcs.
    std::vector<PlaceIndex> firing{};
    std::vector<PlaceIndex> speed{}; ///< Those in its rate or weight.
    std::vector<PlaceIndex> delay{}; ///< Those in its delay or the arguments of its distribution.
    std::vector<PlaceIndex> all{};   ///< The union of the three.
};

[[nodiscard]] ReadSets readSetsOf(const CompiledTransition& transition);

} // namespace tangible
