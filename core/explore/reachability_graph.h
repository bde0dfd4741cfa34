#pragma once

#include "core/explore/explorer.h"
#include "core/support/components.h"

#include <span>
#include <vector>

namespace tangible {

/// What can be told of a state space without keeping its edges.
struct StateCounts {
    std::uint64_t tangible = 0;
    std::uint64_t vanishing = 0;
    std::uint64_t edges = 0;
    std::uint64_t deadlocks = 0;
    std::uint64_t initialStates = 0;
    std::vector<TokenCount> placeBounds{}; ///< The most tokens that each place ever holds.
    std::int64_t mostTokensInMarking = 0;

    [[nodiscard]] std::uint64_t states() const { return tangible + vanishing; }
    /// Adds the sources and steps of a run.
    void count(const Successors& successors);
    /// Sets the token maxima from the stored states.
    void measureTokens(const StateStore& states, std::size_t places, unsigned threads);
};

[[nodiscard]] Result<StateCounts> countStates(const CompiledNet& net, const Job& job);

/// Every reachable state with every step between them. States are in breadth-first order, the initial ones first.
class ReachabilityGraph {
public:
    struct Edge {
        StateIndex target = 0;
        TransitionIndex transition = 0; ///< `noTransition` where a step is not the firing of one transition.
    };

    /// Keeps no reference to `net`.
    [[nodiscard]] static Result<ReachabilityGraph> build(const CompiledNet& net, const Job& job);

    [[nodiscard]] std::size_t size() const { return m_states.size(); }
    [[nodiscard]] const StateCounts& counts() const { return m_counts; }
    [[nodiscard]] const StateStore& states() const { return m_states; }
    [[nodiscard]] Marking marking(StateIndex state) const {
        return m_states.marking(state, m_counts.placeBounds.size());
    }
    [[nodiscard]] bool isVanishing(StateIndex state) const { return m_vanishing[state] != 0; }
    [[nodiscard]] std::span<const Edge> edges(StateIndex state) const {
        return {m_edges.data() + m_firstEdge[state], m_edges.data() + m_firstEdge[state + 1]};
    }
    /// Transitions that start in a state without being the label of one of its edges. None under `race`.
    [[nodiscard]] std::span<const TransitionIndex> otherFirings(StateIndex state) const;

    /// The strongly connected components. Linear time.
    [[nodiscard]] Components components() const;

private:
    class Recorder;

    StateStore m_states;
    StateCounts m_counts;
    PodArray<std::uint64_t> m_firstEdge;
    PodArray<Edge> m_edges;
    PodArray<std::uint8_t> m_vanishing;
    PodArray<std::uint64_t> m_firstFiring; ///< Ends after the last state that has any.
    PodArray<TransitionIndex> m_firings;
};

/// What the terminal components of a graph say.
struct Recurrence {
    Components components{};
    std::vector<bool> isTerminal{}; ///< For each component.
    std::size_t terminalCount = 0;
    std::vector<bool> isLive{};    ///< For each transition: it fires in every terminal component.
    std::vector<bool> everFires{}; ///< For each transition.

    /// Every transition is live, and nothing is dead.
    bool live = false;
    [[nodiscard]] bool reversible() const { return components.count == 1; }
};

[[nodiscard]] Recurrence analyseRecurrence(const ReachabilityGraph& graph, std::size_t transitions);

} // namespace tangible
