#include "core/bounds/marked_graph.h"

#include "core/support/components.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace tangible::bounds {
namespace {

Components componentsOver(std::size_t nodes, std::vector<MarkedGraph::Edge> edges) {
    std::ranges::stable_sort(edges, {}, &MarkedGraph::Edge::from);
    std::vector<std::size_t> first(nodes + 1);
    for (const MarkedGraph::Edge& edge : edges)
        ++first[edge.from + 1];
    std::partial_sum(first.begin(), first.end(), first.begin());
    return findComponents(
        nodes, [&](std::size_t node) { return first[node]; }, [&](std::size_t edge) { return edges[edge].to; });
}

} // namespace

/// Each transition chooses one output. The slowest circuit of these choices sets a cycle time, every transition is
/// led to it, and choices are changed where that gains time. When none gains, no circuit is slower.
class MarkedGraph::PolicyIteration {
public:
    PolicyIteration(const MarkedGraph& graph, const PreparedNet& net)
        : m_graph(graph), m_net(net), m_choice(net.transitionCount()), m_value(net.transitionCount()),
          m_stamp(net.transitionCount()) {}

    Result<SlowestCircuit> run(const std::vector<TransitionIndex>& nodes, std::vector<double>& shift, const Job& job) {
        if (m_graph.m_out[nodes.front()].empty())
            return SlowestCircuit{};
        m_cycleTime = 0;
        for (const TransitionIndex t : nodes)
            m_choice[t] = std::ranges::min(m_graph.m_out[t], {}, [&](const Edge& e) { return m_net.tokens(e.place); });
        SlowestCircuit circuit{.proved = false};
        TransitionIndex root = nodes.front();
        for (std::size_t round = 0; round < 100 + 4 * nodes.size() && !circuit.proved; ++round) {
            if (auto interruption = job.interruption())
                return *interruption;
            root = slowestChosen(nodes);
            circuit.places.clear();
            for (TransitionIndex t = root; circuit.places.empty() || t != root; t = m_choice[t].to)
                circuit.places.push_back(m_choice[t].place);
            leadTo(root);
            circuit.proved = !improve(nodes);
        }
        circuit.cycleTime = static_cast<double>(m_cycleTime);
        std::ranges::sort(circuit.places);
        for (const TransitionIndex t : nodes)
            for (const Edge& edge : m_graph.m_out[t])
                if (m_cycleTime > 0)
                    shift[edge.place] = static_cast<double>((m_value[t] - m_value[edge.to]) / m_cycleTime);
        return circuit;
    }

private:
    [[nodiscard]] long double valueAlong(const Edge& edge) const {
        return m_net.services[edge.to].mean - m_cycleTime * m_net.tokens(edge.place) + m_value[edge.to];
    }

    /// Sets the cycle time, and gives the first node of its circuit, so that an unchanged circuit keeps its root.
    TransitionIndex slowestChosen(const std::vector<TransitionIndex>& nodes) {
        const std::uint64_t start = m_clock;
        TransitionIndex root = 0;
        m_cycleTime = -1;
        for (TransitionIndex t : nodes) {
            const std::uint64_t walk = ++m_clock;
            for (; m_stamp[t] <= start; t = m_choice[t].to)
                m_stamp[t] = walk;
            if (m_stamp[t] != walk)
                continue;
            long double time = 0;
            long double tokens = 0;
            TransitionIndex first = t;
            TransitionIndex at = t;
            do {
                tokens += m_net.tokens(m_choice[at].place);
                at = m_choice[at].to;
                time += m_net.services[at].mean;
                first = std::min(first, at);
            } while (at != t);
            if (time / tokens > m_cycleTime) {
                m_cycleTime = time / tokens;
                root = first;
            }
        }
        return root;
    }

    /// Values the nodes whose choices lead to the root, then makes all others lead there too.
    void leadTo(TransitionIndex root) {
        const std::uint64_t reached = ++m_clock;
        m_reached = {root};
        m_stamp[root] = reached;
        m_value[root] = 0;
        for (const bool onlyChosen : {true, false}) {
            for (std::size_t i = 0; i < m_reached.size(); ++i) {
                for (const Edge& edge : m_graph.m_in[m_reached[i]]) {
                    if (m_stamp[edge.from] == reached || (onlyChosen && m_choice[edge.from].place != edge.place))
                        continue;
                    m_stamp[edge.from] = reached;
                    m_choice[edge.from] = edge;
                    m_value[edge.from] = valueAlong(edge);
                    m_reached.push_back(edge.from);
                }
            }
        }
    }

    bool improve(const std::vector<TransitionIndex>& nodes) {
        const long double noise = 1e-13L * m_cycleTime;
        bool improved = false;
        for (const TransitionIndex t : nodes) {
            for (const Edge& edge : m_graph.m_out[t]) {
                if (edge.place != m_choice[t].place && valueAlong(edge) > valueAlong(m_choice[t]) + noise) {
                    m_choice[t] = edge;
                    improved = true;
                }
            }
        }
        return improved;
    }

    const MarkedGraph& m_graph;
    const PreparedNet& m_net;
    std::vector<Edge> m_choice;
    std::vector<long double> m_value;
    std::vector<std::uint64_t> m_stamp;
    std::vector<TransitionIndex> m_reached;
    std::uint64_t m_clock = 0;
    long double m_cycleTime = 0;
};

/// Finds the lightest circuit through an edge by Dijkstra's algorithm from both of its ends, until the two meet.
class MarkedGraph::PathFinder {
public:
    PathFinder(const MarkedGraph& graph, const std::vector<double>& weights)
        : m_weights(weights), m_forward(graph.m_out, &Edge::to), m_backward(graph.m_in, &Edge::from) {}

    double search(const Edge& closing) {
        m_forward.start(closing.to);
        m_backward.start(closing.from);
        m_meeting = closing.to;
        m_lightest = closing.from == closing.to ? 0 : noBound;
        m_steps = 0;
        while (m_forward.nearest() + m_backward.nearest() < m_lightest) {
            if (m_forward.touched.size() <= m_backward.touched.size())
                advance(m_forward, m_backward);
            else
                advance(m_backward, m_forward);
        }
        return m_lightest + m_weights[closing.place];
    }

    /// The edges that the last search looked at, and the circuit it found.
    [[nodiscard]] std::uint32_t steps() const { return m_steps; }
    [[nodiscard]] PlaceSet places(const Edge& closing) const {
        PlaceSet places{closing.place};
        for (TransitionIndex t = m_meeting; t != closing.to; t = m_forward.via[t].from)
            places.push_back(m_forward.via[t].place);
        for (TransitionIndex t = m_meeting; t != closing.from; t = m_backward.via[t].to)
            places.push_back(m_backward.via[t].place);
        std::ranges::sort(places);
        return places;
    }

private:
    struct Front {
        using Entry = std::tuple<double, std::uint32_t, TransitionIndex>; ///< Among equals the oldest goes first.

        Front(const std::vector<std::vector<Edge>>& edges, TransitionIndex Edge::*end)
            : edges(edges), end(end), distance(edges.size(), noBound), via(edges.size()) {}

        void start(TransitionIndex node) {
            for (const TransitionIndex t : touched)
                distance[t] = noBound;
            touched = {node};
            distance[node] = 0;
            open = {};
            open.emplace(0, 0, node);
        }
        [[nodiscard]] double nearest() const { return open.empty() ? noBound : std::get<0>(open.top()); }

        const std::vector<std::vector<Edge>>& edges;
        TransitionIndex Edge::*end;
        std::vector<double> distance;
        std::vector<Edge> via;
        std::vector<TransitionIndex> touched;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    };

    void advance(Front& front, const Front& other) {
        const auto [distance, age, t] = front.open.top();
        front.open.pop();
        if (distance > front.distance[t])
            return;
        for (const Edge& edge : front.edges[t]) {
            ++m_steps;
            const TransitionIndex next = edge.*front.end;
            const double further = distance + m_weights[edge.place];
            if (further >= front.distance[next])
                continue;
            front.touched.push_back(next);
            front.via[next] = edge;
            front.open.emplace(front.distance[next] = further, m_steps, next);
            if (further + other.distance[next] < m_lightest) {
                m_lightest = further + other.distance[next];
                m_meeting = next;
            }
        }
    }

    const std::vector<double>& m_weights;
    Front m_forward;
    Front m_backward;
    TransitionIndex m_meeting = 0;
    double m_lightest = 0;
    std::uint32_t m_steps = 0;
};

std::optional<MarkedGraph> MarkedGraph::of(const PreparedNet& net) {
    MarkedGraph graph;
    std::vector<Edge> edges;
    std::vector<Edge> emptyEdges;
    for (PlaceIndex p = 0; p < net.placeCount(); ++p) {
        Edge edge{.place = p};
        std::int64_t given = 0;
        std::int64_t taken = 0;
        for (const Contact& contact : net.skeleton.ofPlace(p)) {
            given += contact.give;
            taken += contact.take;
            edge.from = contact.give > 0 ? contact.transition : edge.from;
            edge.to = contact.take > 0 ? contact.transition : edge.to;
        }
        if (given != 1 || taken > 1 || net.isLoose(p) || (taken == 1 && edge.from == edge.to && net.tokens(p) == 0))
            return std::nullopt;
        if (taken == 0)
            graph.m_bounded = false;
        else
            edges.push_back(edge);
        if (taken == 1 && net.tokens(p) == 0)
            emptyEdges.push_back(edge);
    }
    const TransitionIndex count = net.transitionCount();
    if (componentsOver(count, emptyEdges).count < count)
        return std::nullopt;
    const Components components = componentsOver(count, edges);
    graph.m_components.resize(components.count);
    graph.m_out.resize(count);
    graph.m_in.resize(count);
    for (TransitionIndex t = 0; t < count; ++t) {
        graph.m_componentOf.push_back(components.count - 1 - components.of[t]);
        graph.m_components[graph.m_componentOf[t]].transitions.push_back(t);
    }
    for (const Edge& edge : edges) {
        if (components.of[edge.from] == components.of[edge.to]) {
            graph.m_out[edge.from].push_back(edge);
            graph.m_in[edge.to].push_back(edge);
        } else {
            graph.m_components[graph.m_componentOf[edge.to]].feeders.push_back(edge);
            graph.m_bounded = false;
        }
    }
    return graph;
}

Result<MarkedGraph::Timing> MarkedGraph::timing(const PreparedNet& net, const Job& job) const {
    Timing timing{.shift = std::vector<double>(net.placeCount())};
    PolicyIteration iteration(*this, net);
    for (const Component& component : m_components) {
        auto circuit = iteration.run(component.transitions, timing.shift, job);
        if (!circuit)
            return circuit.errors();
        timing.circuits.push_back(std::move(*circuit));
    }
    return timing;
}

std::vector<std::optional<double>> MarkedGraph::lightestCircuits(const std::vector<double>& weights,
                                                                 const std::vector<TransitionIndex>& order,
                                                                 Budget& budget) const {
    std::vector<std::optional<double>> lightest(weights.size(), noBound);
    PathFinder finder(*this, weights);
    const auto isLink = [&](TransitionIndex t) { return m_in[t].size() == 1 && m_out[t].size() == 1; };
    for (const std::vector<Edge>& edges : m_in)
        for (const Edge& edge : edges)
            lightest[edge.place].reset();
    for (const TransitionIndex t : order) {
        for (const Edge& edge : m_in[t]) {
            if (lightest[edge.place] || budget.cutOff())
                continue;
            const double weight = finder.search(edge);
            budget.spend(10 * std::uint64_t{finder.steps()});
            // All places of an unbranched chain lie on the same circuits.
            lightest[edge.place] = weight;
            for (TransitionIndex at = edge.to; isLink(at) && !lightest[m_out[at][0].place]; at = m_out[at][0].to)
                lightest[m_out[at][0].place] = weight;
            for (TransitionIndex at = edge.from; isLink(at) && !lightest[m_in[at][0].place]; at = m_in[at][0].from)
                lightest[m_in[at][0].place] = weight;
        }
    }
    return lightest;
}

std::vector<PlaceSet> MarkedGraph::circuitsThrough(TransitionIndex transition,
                                                   const std::vector<double>& weights) const {
    PathFinder finder(*this, weights);
    constexpr std::size_t mostCircuits = 20;
    std::vector<PlaceSet> circuits;
    for (std::size_t i = 0; i < std::min(m_in[transition].size(), mostCircuits); ++i) {
        finder.search(m_in[transition][i]);
        circuits.push_back(finder.places(m_in[transition][i]));
    }
    return circuits;
}

} // namespace tangible::bounds
