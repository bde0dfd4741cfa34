#pragma once

#include "core/distributed/partitioned_chain.h"

#include <vector>

// Searches of a partitioned chain. All are collective, and only changes travel. `values` has an entry for each slot;
// that of a ghost must not exceed its owner's.
namespace tangible {

/// Raises the value of each own state to the largest among the states that it leads to. For bytes and 64-bit words.
template <typename T>
[[nodiscard]] Result<Done> floodBackward(const PartitionedChain& chain, std::vector<T>& values, const Job& job);

/// Raises the value of each slot to the largest among the states that lead to it. It turns the edges round to do so.
[[nodiscard]] Result<Done> floodForward(const PartitionedChain& chain, std::vector<std::uint32_t>& values,
                                        std::uint64_t bytesInUse, const Job& job);

} // namespace tangible
