#pragma once

#include "core/distributed/partitioned_chain.h"

#include <span>
#include <vector>

// The basins of core/markov/stationary/basins.h for a partitioned chain. All is collective, and weights have an entry
// for each slot.
namespace tangible {

struct PartitionedBasins {
    std::vector<std::uint64_t> of{}; ///< For each slot.
    std::uint64_t count = 0;
};

[[nodiscard]] PartitionedBasins findPartitionedBasins(const PartitionedChain& chain, std::span<const double> weights);

/// Each rank sums the flows between basins over its own edges, and rank 0 solves the small chain that they make.
class PartitionedAggregation {
public:
    /// There must be fewer than 2^32 basins. `chain` must outlive it.
    PartitionedAggregation(const PartitionedChain& chain, const PartitionedBasins& basins);

    /// Rescales the weights of the own states basin by basin, keeping the sum over all ranks.
    [[nodiscard]] Result<Done> correct(std::span<double> weights, const Job& job) const;
    [[nodiscard]] const std::vector<std::uint32_t>& basinOf() const { return m_basinOf; }
    [[nodiscard]] std::uint64_t bytes() const {
        return m_crossings.size() * sizeof(Crossing) + 4 * m_basinOf.size() + 64 * m_allLinks.size();
    }

private:
    struct Crossing {
        StateIndex source;
        std::uint32_t link;
        double rate;
    };
    const PartitionedChain& m_chain;
    std::size_t m_count;
    std::vector<std::uint32_t> m_basinOf;
    std::vector<Crossing> m_crossings;
    std::size_t m_links = 0;           ///< The pairs of basins that this rank has edges between.
    std::vector<ChainEdge> m_allLinks; ///< Those of all ranks, on rank 0.
};

} // namespace tangible
