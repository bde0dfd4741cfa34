#pragma once

#include "core/bounds/marked_graph.h"

namespace tangible::bounds {

/// What the state equation allows, in whole numbers: `noBound` for no limit, and nothing where the effort ran out.
/// A live and bounded free-choice net attains these limits.
struct TokenLimits {
    std::vector<std::optional<double>> degree{}; ///< The enabling degree of each transition.
    std::vector<std::optional<double>> tokens{}; ///< For each place.

    /// How many of a transition's servers can be at work together, at most and, in a free-choice net, at least.
    [[nodiscard]] double mostServers(const PreparedNet& net, TransitionIndex transition) const;
    [[nodiscard]] double leastServers(const PreparedNet& net, TransitionIndex transition) const;
};

/// `graph` is the net as a marked graph, or null.
[[nodiscard]] Result<TokenLimits> tokenLimits(const PreparedNet& net, const MarkedGraph* graph, const Effort& effort,
                                              const Job& job);

/// The most mean tokens that each place can hold while all others hold at least `least`. Nothing where the effort ran
/// out. With a `graph`, `shift` is that of its timing.
[[nodiscard]] Result<std::vector<std::optional<double>>>
mostMeanTokens(const PreparedNet& net, const std::vector<double>& least, const MarkedGraph* graph,
               const std::vector<double>& shift, const Effort& effort, const Job& job);

} // namespace tangible::bounds
