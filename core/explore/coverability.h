#pragma once

#include "core/explore/reachability_graph.h"

#include <vector>

namespace tangible {

/// Stands in a marking for "as many tokens as you like".
inline constexpr TokenCount omega = unlimited;

/// Every reachable marking agrees with some node wherever that is not `omega`, and each node is approached by
/// reachable markings. Node 0 is the initial marking.
struct CoverabilityGraph {
    struct Node {
        Marking marking{};
        std::vector<ReachabilityGraph::Edge> edges{};
        bool vanishing = false;
    };
    std::vector<Node> nodes{};
};

/// The graph of Karp and Miller. More tokens must not stop any firing, so a place never becomes `omega` if it has a
/// capacity, inhibits, is read by an expression or is an input of a transition with priority over another. If such a
/// place grows, the graph is not valid and this fails as `NotApplicable`.
[[nodiscard]] Result<CoverabilityGraph> buildCoverabilityGraph(const CompiledNet& net, const Job& job = {});

} // namespace tangible
