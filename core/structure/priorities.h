#pragma once

#include "core/structure/priority_order.h"
#include "core/support/job.h"

#include <optional>
#include <vector>

// The guided method of Teruel, Franceschinis and De Pierro 2003 (their algorithm 3). Once no pair is required, the
// net is well defined for every initial marking.
namespace tangible {

/// Two immediate transitions whose relative priority must still be listed.
struct RequiredPair {
    enum class Basis : std::uint8_t {
        Deduced,  ///< The list implies it, and any other choice is a contradiction.
        Levels,   ///< The absolute levels of the two say so.
        Conflict, ///< Weights should settle a direct conflict.
        Upstream, ///< What is upstream goes higher, which raises the fewest further pairs.
    };
    TransitionIndex first = 0;
    TransitionIndex second = 0;
    PlaceIndex place = 0; ///< Where the two conflict, or through which `first` may enable `enabled`.
    /// Nothing for a direct conflict. Else `first` may enable this transition, listed above or equal to `second`.
    std::optional<TransitionIndex> enabled{};
    Standing recommended = Standing::Equal;
    Basis basis = Basis::Conflict;
};

/// Direct conflicts first. A net without a list starts from an empty one; where firings take time there are none.
[[nodiscard]] std::vector<RequiredPair> requiredPairs(const CompiledNet& net);

/// A sentence on why the pair is asked, and one on why its recommendation is made.
[[nodiscard]] Message reasonFor(const CompiledNet& net, const RequiredPair& pair);
[[nodiscard]] Message adviceFor(const CompiledNet& net, const PriorityOrder& order, const RequiredPair& pair);

enum class Settle : std::uint8_t { DeducedPairs, AllPairs };

/// The net's list, extended by recommendations until no such pair is required.
[[nodiscard]] Result<std::vector<ListedPair>> withRecommendations(const CompiledNet& net, Settle which,
                                                                  const Job& job = {});

/// The net's list with one more choice, or an error that shows the cycle which the choice would close.
[[nodiscard]] Result<std::vector<ListedPair>> withChoice(const CompiledNet& net, const ListedPair& choice);

/// The net's list without the pair of these two, and without every pair that was asked only because of it.
[[nodiscard]] std::vector<ListedPair> withoutChoice(const CompiledNet& net, TransitionIndex a, TransitionIndex b);

/// The classes of equal immediate transitions, lowest first in an order that respects the list. Class `i` can take
/// the absolute level `i + 1`, which changes no result once no pair is required.
[[nodiscard]] std::vector<std::vector<TransitionIndex>> priorityClasses(const CompiledNet& net);

/// The list as the edited net keeps it.
[[nodiscard]] std::vector<PriorityPair> toPriorityPairs(const CompiledNet& net, const std::vector<ListedPair>& list);

/// Replaces the list of `edited`, of which `net` was compiled, by the levels of `priorityClasses`.
void writeAbsoluteLevels(Net& edited, const CompiledNet& net);

} // namespace tangible
