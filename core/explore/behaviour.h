#pragma once

#include "core/explore/reachability_graph.h"

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace tangible {

using StatePath = std::vector<StateIndex>;

/// A net with its reachability graph, and the shortest ways through it. Threads may share it.
class StateSpace {
public:
    StateSpace(CompiledNet net, ReachabilityGraph graph);
    [[nodiscard]] static Result<std::shared_ptr<const StateSpace>> build(const CompiledNet& net, const Job& job = {});

    [[nodiscard]] const CompiledNet& net() const { return m_net; }
    [[nodiscard]] const ReachabilityGraph& graph() const { return m_graph; }
    [[nodiscard]] bool isDead(StateIndex state) const { return m_graph.edges(state).empty(); }
    [[nodiscard]] bool isInitial(StateIndex state) const { return state < m_graph.counts().initialStates; }
    /// Whether the transition labels an edge of the state, or starts in it.
    [[nodiscard]] bool enables(StateIndex state, TransitionIndex transition) const;

    /// A shortest path from an initial state. The first call reads the whole graph.
    [[nodiscard]] StatePath pathTo(StateIndex state) const;
    /// The firings along a path. Nothing where firings take time, since a step is then not one firing.
    [[nodiscard]] std::optional<Trace> traceAlong(const StatePath& path) const;
    [[nodiscard]] std::optional<Trace> traceTo(StateIndex state) const { return traceAlong(pathTo(state)); }
    /// The first state with this marking. Linear time.
    [[nodiscard]] std::optional<StateIndex> find(const Marking& marking) const;

private:
    CompiledNet m_net;
    ReachabilityGraph m_graph;
    mutable std::once_flag m_parentsFound;
    mutable std::vector<StateIndex> m_parents;
};

enum class Liveness : std::uint8_t {
    Dead,       ///< It never fires.
    Transient,  ///< It fires, but on no cycle.
    Losable,    ///< One of `Transient` and `Repeatable`: where firings take time, the graph may not tell which.
    Repeatable, ///< It can fire for ever, but can also be lost for good.
    Live,       ///< It can always fire again.
};

struct TransitionBehaviour {
    Liveness liveness = Liveness::Dead;
    /// If it is not live: the nearest state of a terminal component in which it never fires.
    std::optional<StateIndex> lostAt{};
};

[[nodiscard]] std::vector<TransitionBehaviour> transitionBehaviour(const StateSpace& space,
                                                                   const Recurrence& recurrence);

/// Firing `actor` in `state` lowers the enabling degree of `victim`.
struct EffectiveConflict {
    TransitionIndex actor = 0;
    TransitionIndex victim = 0;
    StateIndex state = 0;
};

/// Each ordered pair once, with the nearest state that shows it. For `race` nets.
[[nodiscard]] Result<std::vector<EffectiveConflict>> effectiveConflicts(const StateSpace& space, const Job& job = {});

[[nodiscard]] std::vector<std::string> traceNames(const CompiledNet& net, const Trace& trace);
/// The names of the firings; of a long trace only the first and last.
[[nodiscard]] Message describeTrace(const CompiledNet& net, const Trace& trace);

} // namespace tangible
