#pragma once

#include "core/explore/explorer.h"
#include "core/markov/chain/chain.h"

#include <memory>
#include <optional>
#include <vector>

namespace tangible {

/// What an entry of the chain's table of rates stands for.
struct RateLabel {
    static constexpr std::uint32_t noCounter = UINT32_MAX;
    TransitionIndex cause = noTransition; ///< The rate is proportional to this transition's, if any.
    std::uint32_t counter = noCounter;    ///< What it counts towards; see `Tally`.
};

/// What each state counts per unit of time besides its edges, as indices into the table of rates.
struct StateTallies {
    PodArray<std::uint64_t> first{}; ///< Empty if no state has any.
    PodArray<std::uint32_t> rateIndices{};
};

/// The tangible states of a net and the chain over them. Copies share all that is large but the exit rates.
struct MarkovModel {
    std::shared_ptr<const StateStore> states{};
    std::vector<InitialState> initial{};
    Chain chain{};
    std::shared_ptr<const std::vector<RateLabel>> labels{}; ///< One for each of the chain's rates.
    std::shared_ptr<const StateTallies> tallies{};
    double rateError = 0; ///< The relative error that rounding can have left in a rate or an initial probability.

    /// Nothing fires in it, not even a transition that leads back to it.
    [[nodiscard]] bool isDead(StateIndex state) const;
    /// No proof holds where a rate was too small for a double, and was raised to keep its edge.
    [[nodiscard]] bool hasRatesOutOfRange() const;
    [[nodiscard]] std::uint64_t bytes() const;
};

/// Explores the rule's states, eliminating the vanishing ones on the way. Fails as `NotApplicable` where time stops.
[[nodiscard]] Result<MarkovModel> buildMarkovModel(const CompiledNet& net, const SuccessorRule& rule, const Job& job);
[[nodiscard]] Result<MarkovModel> buildMarkovModel(const CompiledNet& net, Purpose purpose, const Job& job);

/// The model for `changed`, without exploring, if that net differs from `original` only in positive constant rates.
[[nodiscard]] std::optional<MarkovModel> rescaled(const MarkovModel& model, const CompiledNet& original,
                                                  const CompiledNet& changed);

} // namespace tangible
