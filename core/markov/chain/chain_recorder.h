#pragma once

#include "core/markov/chain/markov_model.h"
#include "core/markov/chain/rate_table.h"

#include <vector>

namespace tangible {

/// Collects the edges of tangible states by source as they are explored, and then turns them round. The first form
/// is given back to the system while the second is written, so the two together take little more than one.
class ChainRecorder final : public ExplorationSink {
public:
    explicit ChainRecorder(unsigned lanes) : m_lanes(lanes) {}

    void announce(const ExploredRun& run) override;
    void take(const ExploredRun& run) override;
    [[nodiscard]] std::uint64_t bytes() const override;

    /// Sets the model's chain, labels and tallies.
    [[nodiscard]] Result<Done> finish(MarkovModel& model, const Job& job);

private:
    struct Run {
        unsigned lane = 0;
        StateIndex first = 0;
        std::uint32_t states = 0;
        std::size_t edgesAt = 0; ///< In its lane.
        std::size_t edges = 0;
        unsigned rateBits = 0; ///< An edge is its target and then these bits of rate index; 32 means two words.
    };
    struct alignas(64) Lane {
        RateTable rates;
        double weightError = 0;
        std::size_t run = 0; ///< The one last announced.
        PodArray<std::uint32_t> edges;
        PodArray<std::uint32_t> tallies;
        PodArray<std::uint32_t> scratchTargets;
        PodArray<std::uint32_t> scratchRates;
        std::vector<std::uint32_t> commonIndex; ///< Of each of its rates in the merged table.
    };

    static void pack(Lane& lane, Run& run);
    template <typename Use>
    void forEachEdge(const Run& run, Use use) const;
    template <typename Entry>
    void transpose(ChainPattern& pattern, PodArray<Entry>& entries);
    [[nodiscard]] StateTallies gatherTallies();

    std::vector<Lane> m_lanes;
    std::vector<Run> m_runs;
    PodArray<std::uint32_t> m_edgeCounts; ///< For each state.
    PodArray<std::uint32_t> m_tallyCounts;
};

} // namespace tangible
