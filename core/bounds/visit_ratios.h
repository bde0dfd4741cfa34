#pragma once

#include "core/bounds/prepared_net.h"

namespace tangible::bounds {

/// Throughputs that are in fixed ratios: that of transition t is `factor[t]` times that of `leader[t]`.
struct Proportions {
    std::vector<TransitionIndex> leader{}; ///< The first of its kind.
    std::vector<double> factor{};          ///< 0 for a transition that cannot go on firing.
    bool unique = false;                   ///< There is one leader, so the factors are the visit ratios.
};

/// What the routing within groups gives by itself.
[[nodiscard]] Proportions groupProportions(const PreparedNet& net);

/// What it gives together with the balance of flow at every place, which holds if the net is bounded. Exact, for
/// weights that are rounded to fractions in their last digit.
[[nodiscard]] Result<Proportions> balancedProportions(const PreparedNet& net, const Job& job);

/// The visit ratios of these transitions, whole groups, under the balance at these places alone. 0 for all others.
[[nodiscard]] Result<std::optional<std::vector<double>>>
visitRatiosWithin(const PreparedNet& net, const std::vector<TransitionIndex>& transitions,
                  const std::vector<PlaceIndex>& places, const Job& job);

/// The transition's weight over that of its group's first member. Nothing if it is that member, or if the ratio is too
/// extreme to compute with; to leave an equation out only loosens the bounds.
[[nodiscard]] std::optional<double> routingOdds(const PreparedNet& net, TransitionIndex transition);

} // namespace tangible::bounds
