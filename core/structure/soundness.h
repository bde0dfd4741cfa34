#pragma once

#include "core/structure/rank_theorem.h"

namespace tangible {

/// What the structure proves about the behaviour of the net as it is, with its time, priorities and guards.
struct Soundness {
    Judgement bounded{};
    Judgement deadlockFree{};
    Judgement live{};
    Judgement rankTheorem{}; ///< This alone is about the net without its time and priorities.
};

/// `siphons` are the minimal ones; an incomplete list only leaves more unknown.
[[nodiscard]] Result<Soundness> judgeSoundness(const Skeleton& skeleton, const Listing<PlaceSet>& siphons,
                                               const Job& job = {});

} // namespace tangible
