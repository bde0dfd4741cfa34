#pragma once

#include "core/net/compiled_net.h"
#include "core/structure/effort.h"

#include <utility>
#include <vector>

namespace tangible {

/// `feeder` and `rival` can be enabled together and are in no conflict, yet their order matters: if `feeder` goes
/// first it may enable `fed`, which is in the conflict set of `rival`. The marking needed may be unreachable.
struct Confusion {
    TransitionIndex feeder = 0;
    TransitionIndex fed = 0;
    TransitionIndex rival = 0;
};

struct ConflictStructure {
    /// The extended conflict sets of the immediate transitions, singletons too. None if `confusions` was cut off
    /// before they were known.
    std::vector<std::vector<TransitionIndex>> sets{};
    /// Always empty under relative priorities, where the required pairs take its place, and where firings take time.
    Listing<Confusion> confusions{};
    bool setsKnown = false;
};

[[nodiscard]] ConflictStructure conflictStructure(const CompiledNet& net, const Effort& effort = {},
                                                  const Job& job = {});

/// A warning that names the three transitions, the feeder first, with the cause and the remedy.
[[nodiscard]] Diagnostic describeConfusion(const CompiledNet& net, const Confusion& confusion);

/// Warnings for weights that another immediate transition of their level can change while they wait to be used.
[[nodiscard]] Diagnostics weightWarnings(const CompiledNet& net);

/// The warnings for a confused net, a few at most. Quick on any net: it stays silent where it would take long.
[[nodiscard]] Diagnostics confusionWarnings(const CompiledNet& net, const Job& job = {});

struct ConfusionCure {
    std::vector<TransitionId> raised{};  ///< Go one level up: the feeder, its conflict set and what feeds those.
    std::vector<TransitionId> shifted{}; ///< Go one level up too, to make room and keep their order.
};

/// The change of priorities that lets the feeder fire before the conflict is settled.
[[nodiscard]] ConfusionCure cureFor(const CompiledNet& net, const ConflictStructure& structure,
                                    const Confusion& confusion);
void applyCure(Net& net, const ConfusionCure& cure);

} // namespace tangible
