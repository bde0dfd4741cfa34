#pragma once

#include "core/distributed/halo.h"
#include "core/markov/chain/chain.h"
#include "core/support/job.h"

#include <memory>
#include <vector>

namespace tangible {

/// One rank's share of a chain: its states and the edges into them.
struct PartitionedChain {
    Ranks* ranks;
    Numbering numbering;
    Halo halo;
    Chain own; ///< The sources of its edges are slots of the halo. The exit rates count edges on all ranks.

    [[nodiscard]] std::size_t size() const { return own.size(); }
    [[nodiscard]] std::uint64_t bytes() const { return own.bytes() + halo.bytes(); }
    /// For each slot, the number of its state among those of all ranks.
    [[nodiscard]] std::vector<std::uint64_t> numbers() const;
};

[[nodiscard]] Diagnostic tooManyEdgesOnRank();

/// Makes a partitioned chain from edges in any order, which must be given twice: all to `count`, then, after
/// `allocate`, all to `place`. A target is an own state; a source is a number among the states of all ranks.
class PartitionedChainBuilder {
public:
    PartitionedChainBuilder(Ranks& ranks, Numbering numbering);

    void count(std::uint64_t source, StateIndex target) {
        m_isSource[source / 64] |= std::uint64_t{1} << (source % 64);
        ++m_first[target + 2];
        ++m_edges;
    }
    /// Collective.
    [[nodiscard]] Result<Done> allocate(std::vector<double> rates, std::uint64_t bytesInUse, const Job& job);
    void place(std::uint64_t source, StateIndex target, std::uint32_t rate);
    /// Collective.
    [[nodiscard]] Result<PartitionedChain> finish() &&;

private:
    [[nodiscard]] ByRank<StateIndex> listGhosts() const;

    Ranks& m_ranks;
    Numbering m_numbering;
    std::uint64_t m_ownFirst;
    std::size_t m_size;
    std::uint64_t m_edges = 0;
    std::vector<std::uint64_t> m_isSource; ///< A bit for each state of all ranks. From `allocate` on, for each ghost.
    std::vector<StateIndex> m_slotAt;      ///< Of the first ghost in each word of those bits.
    PodArray<std::uint32_t> m_first;       ///< Shifted by one while it serves as the cursors.
    std::shared_ptr<ChainPattern> m_pattern;
    std::vector<double> m_rates;
};

} // namespace tangible
