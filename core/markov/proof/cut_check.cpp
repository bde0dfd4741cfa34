#include "core/markov/proof/cut_check.h"

#include "core/support/compensated_sum.h"
#include "core/support/disjoint_sets.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace tangible {
namespace {

/// A signed sum of flows, in units of 2^(256 scale), with a bound on its rounding errors.
struct FlowSum {
    long double net = 0;
    long double slack = 0;
    std::int64_t scale = INT32_MIN * std::int64_t{65'536};

    void add(FlowSum other) {
        if (other.scale > scale)
            std::swap(*this, other);
        if (const std::int64_t gap = scale - other.scale; gap > 2)
            other = {0, (std::abs(other.net) + other.slack) * 0x1p-512L};
        else if (gap > 0)
            other = {other.net * (gap == 1 ? 0x1p-256L : 0x1p-512L), other.slack * (gap == 1 ? 0x1p-256L : 0x1p-512L)};
        net += other.net;
        slack += other.slack + std::numeric_limits<long double>::epsilon() / 2 * std::abs(net);
    }
};

struct FlowEdge {
    WideReal flow;
    double rank; ///< Rises with the flow. Any tree is sound, so it need not be exact.
    StateIndex source;
    StateIndex target;
};

std::vector<FlowEdge> edgesByFallingFlow(const Chain& chain, std::span<const WideReal> weights) {
    std::vector<FlowEdge> edges;
    edges.reserve(chain.edgeCount());
    for (StateIndex target = 0; target < chain.size(); ++target) {
        chain.forEachInto(target, [&](StateIndex source, std::uint32_t rate) {
            const WideReal flow = weights[source] * WideReal(chain.rates()[rate]);
            const auto bits = static_cast<double>(std::bit_cast<std::int64_t>(flow.fraction()));
            edges.push_back({flow, 256 * static_cast<double>(flow.scale()) + bits * 0x1p-52, source, target});
        });
    }
    std::sort(edges.begin(), edges.end(), [](const FlowEdge& a, const FlowEdge& b) { return a.rank > b.rank; });
    return edges;
}

/// A spanning tree in which each state also has a jump to a higher one (Myers's skew-binary lists), so that a flow is
/// laid along its way through the tree in a logarithmic number of pieces. A cut then sums only the flows that cross it,
/// and strong flows inside a part cannot drown the weak ones that leave it.
class CutTree {
public:
    CutTree(std::size_t states, const std::vector<FlowEdge>& edges) : m_nodes(states) {
        DisjointSets parts(states);
        std::vector<std::size_t> first(states + 2);
        std::vector<const FlowEdge*> chosen;
        for (const FlowEdge& edge : edges) {
            if (parts.unite(edge.source, edge.target)) {
                chosen.push_back(&edge);
                ++first[edge.source + 2];
                ++first[edge.target + 2];
            }
        }
        std::partial_sum(first.begin(), first.end(), first.begin());
        std::vector<const FlowEdge*> touching(first.back());
        for (const FlowEdge* edge : chosen)
            touching[first[edge->source + 1]++] = touching[first[edge->target + 1]++] = edge;
        for (std::size_t next = 0; next < m_order.size(); ++next) {
            const StateIndex parent = m_order[next];
            for (std::size_t i = first[parent]; i < first[parent + 1]; ++i)
                if (touching[i] != m_nodes[parent].edge)
                    attach(touching[i], parent);
        }
    }

    [[nodiscard]] bool spans() const { return m_order.size() == m_nodes.size(); }

    /// Flows count as positive where they go up the tree.
    void lay(const FlowEdge& edge) {
        FlowSum flow{edge.flow.fraction(), 0, edge.flow.scale()};
        for (StateIndex a = edge.source, b = edge.target; a != b;) {
            if (m_nodes[a].depth < m_nodes[b].depth) {
                std::swap(a, b);
                flow.net = -flow.net;
            }
            Node& lower = m_nodes[a];
            const Node& other = m_nodes[b];
            if (lower.depth > other.depth) {
                a = climb(lower, m_nodes[lower.jump].depth >= other.depth, flow);
            } else {
                const bool jumps = lower.jump != other.jump;
                b = climb(m_nodes[b], jumps, {-flow.net, 0, flow.scale});
                a = climb(lower, jumps, flow);
            }
        }
    }

    /// The sum over the tree's edges of the logarithm of the change that each needs. Call it once, after all is laid.
    [[nodiscard]] double totalChange() {
        long double total = 0;
        for (std::size_t i = m_order.size(); i-- > 1;) {
            Node& node = m_nodes[m_order[i]];
            node.overEdge.add(node.overJump);
            if (node.jump != node.parent) {
                m_nodes[node.parent].overJump.add(node.overJump);
                m_nodes[m_nodes[node.parent].jump].overJump.add(node.overJump);
            }
            // Where rounding hides the sign of the change, both directions count.
            const FlowSum& cut = node.overEdge;
            const auto gap = static_cast<int>(std::min<std::int64_t>(cut.scale - node.edge->flow.scale(), 100));
            const long double share = (std::abs(cut.net) + 2 * cut.slack) / node.edge->flow.fraction();
            const long double change = gap == 0 ? share : std::ldexp(share, 256 * gap);
            total += change < 1 ? change / (1 - change) : HUGE_VALL;
        }
        return static_cast<double>(total);
    }

private:
    struct Node {
        const FlowEdge* edge = nullptr; ///< To or from its parent.
        StateIndex parent = 0;
        StateIndex jump = 0;
        StateIndex depth = 0;
        FlowSum overEdge{};
        FlowSum overJump{};
    };

    void attach(const FlowEdge* edge, StateIndex parent) {
        const StateIndex child = edge->source == parent ? edge->target : edge->source;
        const Node& above = m_nodes[parent];
        const Node& further = m_nodes[above.jump];
        const bool joins =
            above.depth > 0 && above.depth - further.depth == further.depth - m_nodes[further.jump].depth;
        m_nodes[child] = {edge, parent, joins ? further.jump : parent, above.depth + 1};
        m_order.push_back(child);
    }

    static StateIndex climb(Node& node, bool jumps, const FlowSum& flow) {
        (jumps ? node.overJump : node.overEdge).add(flow);
        return jumps ? node.jump : node.parent;
    }

    std::vector<Node> m_nodes;
    std::vector<StateIndex> m_order{0}; ///< Parents before their children.
};

} // namespace

ErrorBound checkCuts(const Chain& chain, std::span<const WideReal> weights, double rateError) {
    if (!std::ranges::all_of(weights, [](WideReal w) { return w.fraction() > 0 && std::isfinite(w.fraction()); }))
        return ErrorBound::none();
    const std::vector<FlowEdge> edges = edgesByFallingFlow(chain, weights);
    CutTree tree(chain.size(), edges);
    if (!tree.spans())
        return ErrorBound::none();
    for (const FlowEdge& edge : edges)
        tree.lay(edge);
    // A rounded flow is the exact one of a rate that is off by one more rounding.
    return combined({afterLogError(tree.totalChange())},
                    ofRateErrors(static_cast<double>(chain.size()), rateError + afterRoundings(1)));
}

std::uint64_t bytesToCheckCuts(const Chain& chain) {
    return chain.edgeCount() * sizeof(FlowEdge) + chain.size() * (2 * sizeof(FlowSum) + 96);
}

std::vector<double> normalised(std::span<const WideReal> weights, ErrorBound& bound) {
    WideReal total;
    for (const WideReal weight : weights)
        total += weight;
    std::vector<double> probability;
    probability.reserve(weights.size());
    for (const WideReal weight : weights)
        probability.push_back((weight / total).toDouble());
    // The first sum only brings them into range. The second is as good as exact.
    CompensatedSum sum;
    for (const double value : probability)
        sum.add(value);
    for (double& value : probability)
        value /= sum.value();
    const auto states = static_cast<double>(weights.size());
    bound = combined(bound, {afterRoundings(6 + states * states * unitRoundoff)});
    markAsPossible(probability, bound);
    return probability;
}

} // namespace tangible
