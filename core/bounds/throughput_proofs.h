#pragma once

#include "core/bounds/net_facts.h"
#include "core/bounds/token_limits.h"

#include <map>

namespace tangible::bounds {

/// What the methods that apply prove, for the transitions and places of the prepared net.
struct ThroughputProofs {
    std::map<BoundMethod, std::vector<ProvedRange>> byMethod{};
    std::vector<TransitionIndex> slowTransitions{}; ///< The bottleneck, if the visit ratios are known.
    PlaceSet slowPlaces{};                          ///< Empty if it is servers.
    std::vector<BufferFate> buffers{};
    std::vector<std::optional<double>> exactTokens{}; ///< Empty, or the mean of each place where it is known.
    std::vector<double> shift{};                      ///< That of a marked graph's timing.
};

[[nodiscard]] Result<ThroughputProofs> proveThroughputs(const PreparedNet& net, const NetFacts& facts,
                                                        const TokenLimits& limits, const Effort& effort,
                                                        const Job& job);

/// The tightest bounds of all methods. Among equals the first method is named. Fails if two contradict each other.
[[nodiscard]] Result<std::vector<ThroughputBound>>
tightest(const std::map<BoundMethod, std::vector<ProvedRange>>& byMethod, std::size_t transitions);

} // namespace tangible::bounds
