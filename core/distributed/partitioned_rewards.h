#pragma once

#include "core/distributed/recurrent_classes.h"
#include "core/markov/chain/reward_sums.h"

#include <span>
#include <vector>

namespace tangible {

/// `evaluateRewards` for a partitioned model. Collective; weights are for each slot, and all ranks get the figures.
class PartitionedRewards {
public:
    /// The arguments must outlive it.
    PartitionedRewards(const CompiledNet& net, const PartitionedModel& model);

    [[nodiscard]] Result<Figures> ofAll(std::span<const double> weights, TokenDistributions distributions) const;
    /// For the own states of one recurrent class, which may be none.
    [[nodiscard]] Result<Figures> ofStates(std::span<const double> weights, std::span<const StateIndex> states) const;

    /// What those figures are made from. Nothing for `states` means all.
    [[nodiscard]] Result<RewardSums> sums(std::span<const double> weights,
                                          std::optional<std::span<const StateIndex>> states,
                                          TokenDistributions distributions) const;

private:
    const CompiledNet& m_net;
    Ranks& m_ranks;
    MarkovModel m_share;
};

struct ClassExample {
    std::uint64_t key = 0; ///< Of the state, and the same for any partition.
    Marking marking{};
    bool isDead = false;
};

/// Collective. The state of each class with the least key.
[[nodiscard]] std::vector<ClassExample> exampleOfEachClass(const PartitionedModel& model,
                                                           const RecurrentClasses& classes, std::size_t places);

} // namespace tangible
