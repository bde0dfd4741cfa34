#pragma once

#include "core/distributed/edge_log.h"

#include <vector>

namespace tangible {

/// The strongly connected components of a partitioned chain that no edge leaves.
struct RecurrentClasses {
    static constexpr std::uint32_t transient = UINT32_MAX;

    std::vector<std::uint64_t> sizes{}; ///< Of each class, over all ranks.
    bool isIrreducible = false;
    std::vector<std::uint32_t> bySlot{}; ///< Empty if the chain is irreducible.

    [[nodiscard]] std::uint32_t of(std::size_t slot) const { return isIrreducible ? 0 : bySlot[slot]; }
    /// The own states of each class, ascending, and last the transient ones.
    [[nodiscard]] std::vector<std::vector<StateIndex>> members(std::size_t ownStates) const;
};

/// Collective. No rank sees more of the graph than its own edges.
[[nodiscard]] Result<RecurrentClasses> findRecurrentClasses(const PartitionedModel& model, const Job& job);

/// For each transition, in how many classes it fires, and whether it fires at all. Collective; the result is rank 0's.
struct ClassFirings {
    std::vector<std::uint64_t> classes{};
    std::vector<std::uint8_t> ever{};
};
[[nodiscard]] ClassFirings countFirings(const PartitionedModel& model, const RecurrentClasses& classes,
                                        std::size_t transitions);

} // namespace tangible
