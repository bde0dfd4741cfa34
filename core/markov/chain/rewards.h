#pragma once

#include "core/markov/chain/markov_model.h"

#include <optional>
#include <span>
#include <vector>

namespace tangible {

/// What a distribution over the tangible states means for the net. Lists follow the compiled net's order.
struct Figures {
    std::vector<double> throughput{};
    std::vector<double> inProgress{}; ///< Mean firings in progress; all 0 under `race`.
    std::vector<double> resourceUse{};
    std::vector<double> meanTokens{};
    std::vector<std::vector<double>> tokenDistributions{}; ///< Only if asked for.
    std::vector<double> terms{};                           ///< The values of the net's measure terms.
    std::vector<double> termMagnitudes{};                  ///< The same without cancellation of signs.
    std::vector<std::optional<double>> measures{};         ///< Nothing for one that is undefined.

    Figures() = default;
    explicit Figures(const CompiledNet& net); ///< All zero.
    /// Adds `weight` times the other's figures. Call `finish` afterwards.
    void add(const Figures& other, double weight);
    /// Derives the resource use, the terms that are not means, and the measures.
    void finish(const CompiledNet& net);
};

enum class TokenDistributions : std::uint8_t { Skip, Find };

/// Adds to the token figures and the `Mean` terms the share of some states: those listed, or all if none are.
/// Fails if a measure is undefined in a marking that has weight.
[[nodiscard]] Result<Done> addMarkingRewards(const CompiledNet& net, const StateStore& states,
                                             std::span<const double> weights, std::span<const StateIndex> subset,
                                             TokenDistributions distributions, unsigned threads, Figures& figures);

/// All figures for weights on the model's states. A `subset`, if given, must be closed: no edge leaves it, and no
/// state with weight has an edge into it.
[[nodiscard]] Result<Figures> evaluateRewards(const CompiledNet& net, const MarkovModel& model,
                                              std::span<const double> weights, std::span<const StateIndex> subset,
                                              TokenDistributions distributions, unsigned threads);

} // namespace tangible
