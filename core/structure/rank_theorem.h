#pragma once

#include "core/structure/incidence.h"
#include "core/structure/siphons.h"

#include <optional>
#include <vector>

namespace tangible {

enum class Balance : std::uint8_t { Exact, NoGain };

/// Whether some `y >= 1` has `y A = 0`, or `y A <= 0`. Of `placeIncidence` this says that the net is conservative, or
/// structurally bounded; of `transitionIncidence`, that it is consistent.
[[nodiscard]] Result<bool> hasPositiveWeighting(const IntegerMatrix& matrix, Balance balance, const Job& job = {});

[[nodiscard]] Result<std::size_t> rankOf(const IntegerMatrix& matrix, const Job& job = {});

/// For each transition, the first member of its part.
using TransitionPartition = std::vector<TransitionIndex>;

/// Transitions with the same input and inhibitor arcs and the same guard, whatever their timing.
[[nodiscard]] TransitionPartition equalConflictSets(const Skeleton& skeleton);
/// Equal conflict sets split so that throughputs within a part are in the ratio of its weights or rates: all are
/// immediate on one level, or all exponential with one number of servers, and those are constant.
[[nodiscard]] TransitionPartition routingGroups(const Skeleton& skeleton);
[[nodiscard]] std::size_t partCount(const TransitionPartition& partition);

/// Whether anything but plain arcs and capacities decides concession: guards, inhibitor arcs, marking-dependent arcs,
/// rates or weights, or a transition that is switched off.
[[nodiscard]] bool hasExtraConditions(const Skeleton& skeleton);
/// Whether all nodes hang together if the arcs' directions are ignored.
[[nodiscard]] bool isConnected(const Skeleton& skeleton);

struct Judgement {
    std::optional<bool> holds{}; ///< Nothing: unknown.
    Message reason{};
    PlaceSet places{}; ///< Among the net's own.
};

/// Whether a free-choice net, time and priorities aside, is live and bounded (Campos 1990; Desel and Esparza 1995).
/// Unknown unless the net is connected, its multiplicities are 1, it has no extra conditions, each transition has an
/// input, and the outputs of each place lie in one of `groups`. A capacity counts as a complementary place.
[[nodiscard]] Result<Judgement> rankTheorem(const Skeleton& skeleton, const TransitionPartition& groups,
                                            const Job& job = {});

} // namespace tangible
