#pragma once

#include "core/explore/behaviour.h"

#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace tangible {

/// What the immediate firings from a marking come to, by ascending key. A key is a state where they end, with its
/// probability, or stands for a transition, with its mean number of firings. A set of vanishing markings that is never
/// left counts as one end.
using Outcomes = std::vector<std::pair<std::uint64_t, double>>;

[[nodiscard]] double amountAt(const Outcomes& outcomes, std::uint64_t key);
[[nodiscard]] std::optional<TransitionIndex> countedTransition(std::uint64_t key);

/// Two subclasses that are enabled in one state and lead to different outcomes.
struct Disagreement {
    StateIndex state = 0;
    std::array<std::vector<TransitionIndex>, 2> subclasses{};
    std::array<Outcomes, 2> outcomes{};
    std::uint64_t key = 0; ///< The first at which they differ.
};

/// Works back from the tangible markings, so that all is well defined after the disagreement that it finds.
[[nodiscard]] Result<std::optional<Disagreement>> findDisagreement(const StateSpace& space, const Job& job);

} // namespace tangible
