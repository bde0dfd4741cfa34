#pragma once

#include "core/distributed/ranks.h"
#include "core/explore/state_store.h"

#include <span>
#include <vector>

namespace tangible {

/// The ghosts of a rank: the states of other ranks that have an edge into one of its own. A list of values has a slot
/// for each own state and then one for each ghost, rank by rank in ascending order.
///
/// Each rank's states are cut into the same number of stages. Since every rank numbers its states as the common
/// breadth-first search finds them, a stage holds states of about the same depth on all ranks.
class Halo {
public:
    /// `ghosts` lists, for each other rank, the states wanted of it, ascending.
    Halo(Ranks& ranks, const Numbering& numbering, const ByRank<StateIndex>& ghosts);

    [[nodiscard]] std::size_t slotCount() const { return m_ghostsAt.back().back(); }
    [[nodiscard]] unsigned stages() const { return m_stages; }
    [[nodiscard]] std::size_t firstGhostOf(unsigned rank) const { return m_ghostsAt[rank].front(); }
    [[nodiscard]] unsigned ownerOfGhost(std::size_t slot) const {
        const auto owner = std::partition_point(m_ghostsAt.begin(), m_ghostsAt.end(),
                                                [slot](const auto& starts) { return starts.back() <= slot; });
        return static_cast<unsigned>(owner - m_ghostsAt.begin());
    }
    /// The own states that are ghosts on a rank, in the order of its slots.
    [[nodiscard]] const std::vector<StateIndex>& lentTo(unsigned rank) const { return m_lent[rank]; }
    [[nodiscard]] std::uint64_t bytes() const;

    /// Copies the values of the own states in some stages to their ghosts on the other ranks.
    template <typename T>
    void spread(T* values, unsigned firstStage, unsigned endStage) const {
        std::vector<std::size_t> at{0};
        for (const std::vector<std::size_t>& starts : m_lentAt)
            at.push_back(at.back() + starts[endStage] - starts[firstStage]);
        PodArray<T> buffer(at.back());
        for (unsigned rank = 0; rank < m_lent.size(); ++rank)
            std::transform(m_lent[rank].data() + m_lentAt[rank][firstStage],
                           m_lent[rank].data() + m_lentAt[rank][endStage], buffer.data() + at[rank],
                           [values](StateIndex state) { return values[state]; });
        m_ranks->exchange([&](unsigned r) { return std::span<const T>(buffer.data() + at[r], at[r + 1] - at[r]); },
                          [&](unsigned r) {
                              return std::span<T>(values + m_ghostsAt[r][firstStage], values + m_ghostsAt[r][endStage]);
                          });
    }
    /// The same for all stages, a few at a time to keep the buffers small.
    template <typename T>
    void spread(T* values) const {
        for (unsigned stage = 0; stage < m_stages; stage += stagesAtOnce)
            spread(values, stage, std::min(stage + stagesAtOnce, m_stages));
    }
    /// The other way: adds the value of each ghost to that of the state it stands for.
    void addToOwners(double* values) const;

private:
    static constexpr unsigned stagesAtOnce = 16;

    Ranks* m_ranks;
    unsigned m_stages;
    ByRank<StateIndex> m_lent;
    ByRank<std::size_t> m_lentAt;   ///< Where each stage begins in `m_lent`, and then the end.
    ByRank<std::size_t> m_ghostsAt; ///< The slot at which each stage begins, and then the end.
};

} // namespace tangible
