#pragma once

#include "core/semantics/successor_rule.h"

#include <vector>

namespace tangible {

/// The states that follow one state in no time, up to the first tangible ones, and how often each is visited.
class VanishingPaths {
public:
    /// The arguments must outlive it.
    VanishingPaths(const CompiledNet& net, const SuccessorRule& rule, StateExpander& expander,
                   const StateLayout& layout, const Job& job);

    /// Appends to `out`, in place of `step` to `state`, the steps to the tangible states that follow and the tallies
    /// of the way there. False after setting the overflow or failure of `out`.
    [[nodiscard]] bool follow(const Word* state, const Step& step, Successors& out);

private:
    struct Node {
        double visits = 0;
        std::uint32_t waitingFor = 0; ///< Steps into it whose share has not arrived.
        bool mayVanish = true;
        double error = 0; ///< Relative, of the visits.
    };

    [[nodiscard]] bool discover(const Word* state);
    [[nodiscard]] std::optional<Diagnostic> checkGrowth();
    std::uint32_t nodeFor(const Word* state, bool mayVanish);
    std::uint64_t& slotFor(const Word* state);
    [[nodiscard]] bool visitInOrder();
    [[nodiscard]] std::optional<Diagnostic> visitWithLoops();
    [[nodiscard]] std::optional<Diagnostic> findTimelessTrap() const;
    void report(const Step& step, Successors& out);

    [[nodiscard]] std::size_t firstStep(std::size_t node) const {
        return node == 0 ? 0 : m_graph.sources[node - 1].stepsEnd;
    }
    [[nodiscard]] std::size_t firstTally(std::size_t node) const {
        return node == 0 ? 0 : m_graph.sources[node - 1].talliesEnd;
    }
    [[nodiscard]] const Word* stateOf(std::size_t node) const { return m_states.data() + node * m_words; }

    const CompiledNet& m_net;
    const SuccessorRule& m_rule;
    StateExpander& m_expander;
    const StateLayout& m_layout;
    const Job& m_job;
    std::size_t m_words;

    PodArray<Node> m_nodes;
    PodArray<Word> m_states;
    Successors m_graph;                ///< One source for each node; a tangible one has no steps.
    PodArray<std::uint32_t> m_targets; ///< The node that each step leads to.
    PodArray<std::uint64_t> m_slots;   ///< Open addressing: `m_epoch` plus a node. Smaller entries are stale.
    std::uint64_t m_epoch = 0;
    PodArray<std::uint32_t> m_ready;
    std::vector<long double> m_counts; ///< By counter; all 0 between calls.
    PodArray<std::uint32_t> m_counted;
    std::size_t m_nextProof = 4096;
};

} // namespace tangible
