#include "core/explore/ctl_paths.h"

#include <algorithm>

namespace tangible {
namespace {

/// A breadth-first search that can be run many times at a cost that depends only on what it visits.
class Wave {
public:
    static constexpr std::uint32_t unreached = UINT32_MAX;

    explicit Wave(const ReachabilityGraph& graph)
        : m_graph(graph), m_depth(graph.size(), unreached), m_parent(graph.size()) {}

    /// Visits the states that `admit` lets in, nearest first, until `stop` accepts one, and gives that.
    template <typename Admit, typename Stop>
    std::optional<StateIndex> spread(StateIndex start, Admit admit, Stop stop) {
        for (const StateIndex state : m_order)
            m_depth[state] = unreached;
        m_order.assign(1, start);
        m_depth[start] = 0;
        for (std::size_t i = 0; i < m_order.size(); ++i) { // NOLINT(modernize-loop-convert): it grows meanwhile
            const StateIndex state = m_order[i];
            if (stop(state))
                return state;
            for (const ReachabilityGraph::Edge& edge : m_graph.edges(state)) {
                if (m_depth[edge.target] == unreached && admit(edge.target)) {
                    m_depth[edge.target] = m_depth[state] + 1;
                    m_parent[edge.target] = state;
                    m_order.push_back(edge.target);
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] const std::vector<StateIndex>& order() const { return m_order; }
    [[nodiscard]] std::size_t depth(StateIndex state) const { return m_depth[state]; }
    [[nodiscard]] StatePath pathTo(StateIndex state) const {
        StatePath path{state};
        while (m_depth[path.back()] > 0)
            path.push_back(m_parent[path.back()]);
        std::ranges::reverse(path);
        return path;
    }

private:
    const ReachabilityGraph& m_graph;
    std::vector<std::uint32_t> m_depth;
    std::vector<StateIndex> m_parent;
    std::vector<StateIndex> m_order;
};

/// Edges that leave the set lead to one further state, which has none.
Components componentsWithin(const ReachabilityGraph& graph, const StateSet& within) {
    const auto outside = static_cast<StateIndex>(graph.size());
    const ReachabilityGraph::Edge* edges = graph.edges(0).data();
    return findComponents(
        graph.size() + 1,
        [&](std::size_t state) {
            return state < outside
                       ? static_cast<std::size_t>(graph.edges(static_cast<StateIndex>(state)).data() - edges)
                       : graph.counts().edges;
        },
        [&](std::size_t edge) { return within[edges[edge].target] ? edges[edge].target : outside; });
}

} // namespace

std::optional<CtlPath> shortestPath(const ReachabilityGraph& graph, StateIndex start, const StateSet& within,
                                    const StateSet& goal) {
    if (!within[start] && !goal[start])
        return std::nullopt;
    Wave wave(graph);
    const auto end = wave.spread(
        start, [&](StateIndex state) { return within[state] || goal[state]; },
        [&](StateIndex state) { return static_cast<bool>(goal[state]); });
    return end ? std::optional(CtlPath{.states = wave.pathTo(*end)}) : std::nullopt;
}

std::optional<CtlPath> shortestMaximalPath(const ReachabilityGraph& graph, StateIndex start, const StateSet& within) {
    if (!within[start])
        return std::nullopt;
    Wave stems(graph);
    std::optional<CtlPath> best;
    if (const auto dead = stems.spread(
            start, [&](StateIndex state) { return static_cast<bool>(within[state]); },
            [&](StateIndex state) { return graph.edges(state).empty(); }))
        best = CtlPath{.states = stems.pathTo(*dead)};

    // The best loop is entered at its state nearest the start, so each search can leave out the states tried before.
    const Components components = componentsWithin(graph, within);
    const std::size_t mostVisits = 20'000'000 + 2 * graph.size();
    std::size_t visits = 0;
    StateSet untried = within;
    Wave loops(graph);
    for (const StateIndex entry : stems.order()) {
        const auto tooLong = [&](std::size_t loop) {
            return best && stems.depth(entry) + loop + 1 >= best->states.size();
        };
        if (tooLong(1))
            break;
        if (best && visits > mostVisits) {
            best->shortest = false;
            break;
        }
        const auto last = loops.spread(
            entry, [&](StateIndex state) { return untried[state] && components.of[state] == components.of[entry]; },
            [&](StateIndex state) {
                return tooLong(loops.depth(state) + 1) ||
                       std::ranges::count(graph.edges(state), entry, &ReachabilityGraph::Edge::target) > 0;
            });
        visits += loops.order().size();
        untried[entry] = false;
        if (!last || tooLong(loops.depth(*last) + 1))
            continue;
        best = CtlPath{.states = stems.pathTo(entry), .loopStart = stems.depth(entry)};
        const StatePath loop = loops.pathTo(*last);
        best->states.insert(best->states.end(), loop.begin() + 1, loop.end());
        best->states.push_back(entry);
    }
    return best;
}

} // namespace tangible
