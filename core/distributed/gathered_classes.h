#pragma once

#include "core/distributed/partitioned_stationary.h"
#include "core/distributed/recurrent_classes.h"

#include <span>
#include <vector>

namespace tangible {

/// Solves recurrent classes of a partitioned chain, each whole on one rank, with the solvers of one machine.
class GatheredClasses {
public:
    /// Collective. The arguments must outlive it.
    GatheredClasses(const PartitionedChain& chain, const RecurrentClasses& classes)
        : m_chain(chain), m_classes(classes), m_numbers(chain.numbers()) {}

    /// Collective. Deals out the classes `wanted`, each of at least two states, and writes the probability of each
    /// own state within its class. `members` is as `RecurrentClasses` gives it. Fails as `LimitReached` if they do
    /// not fit.
    [[nodiscard]] Result<SolverMethod> solve(const std::vector<std::uint32_t>& wanted,
                                             const std::vector<std::vector<StateIndex>>& members,
                                             const PartitionedOptions& options, const Job& job,
                                             std::span<double> probability) const;

private:
    const PartitionedChain& m_chain;
    const RecurrentClasses& m_classes;
    std::vector<std::uint64_t> m_numbers;
};

} // namespace tangible
