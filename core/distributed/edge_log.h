#pragma once

#include "core/distributed/partitioned_chain.h"
#include "core/markov/chain/rate_table.h"

#include <vector>

namespace tangible {

/// One rank's share of a `MarkovModel`. The table of rates is the same on all ranks.
struct PartitionedModel {
    MarkovModel rest; ///< All but the chain.
    PartitionedChain chain;

    /// Nothing fires in this own state.
    [[nodiscard]] bool isDead(StateIndex state) const {
        const auto& first = rest.tallies->first;
        return chain.own.exitRates()[state] == 0 && (first.empty() || first[state] == first[state + 1]);
    }
    [[nodiscard]] std::uint64_t bytes() const {
        return rest.states->bytes() + chain.bytes() + rest.tallies->first.bytes() + rest.tallies->rateIndices.bytes();
    }
};

/// Keeps the edges into a rank's states as they arrive, and the tallies of the states that it expands.
class EdgeLog {
public:
    /// What travels with a successor: its source, and above that the index of its rate in the sender's table.
    using Label = std::uint64_t;
    enum class Weights : std::uint8_t { Keep, Ignore };

    EdgeLog(unsigned ranks, Weights weights) : m_arrivals(ranks), m_weights(weights) {}

    /// Writes a label for each step of the states from `first` on.
    void label(const Successors& successors, const StateStore& states, StateIndex first, Label* labels);
    /// Allows for the rounding errors of these, such as the initial states.
    void noteErrorOf(const Successors& successors) { m_weightError = std::max(m_weightError, successors.weightError); }
    void receive(unsigned sender, const Label* labels, const StateIndex* targets, std::size_t count);
    [[nodiscard]] std::uint64_t bytes() const;

    /// Collective. `states` and `initial` are this rank's.
    [[nodiscard]] Result<PartitionedModel> finish(StateStore states, std::vector<InitialState> initial, Ranks& ranks,
                                                  const Job& job) &&;

private:
    static constexpr Label loop = UINT64_MAX;
    struct Edge {
        StateIndex target;
        std::uint32_t rate : 31;
        std::uint32_t hasNextSource : 1;
    };
    /// A rank sends its edges in the order of their sources, so each source is kept only once.
    struct Arrivals {
        PodArray<Edge> edges;
        PodArray<StateIndex> sources;
    };

    template <typename Use>
    void forEachEdge(const Numbering& numbering, Use use) const;
    /// Makes `m_rates` the union of all ranks' tables, and returns where each one's entries went.
    [[nodiscard]] ByRank<std::uint32_t> mergeRates(Ranks& ranks);

    std::vector<Arrivals> m_arrivals;
    Weights m_weights;
    RateTable m_rates;
    StateTallies m_tallies;
    double m_weightError = 0;
};

} // namespace tangible
