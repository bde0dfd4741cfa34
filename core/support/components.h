#pragma once

#include <cstdint>
#include <vector>

namespace tangible {

/// Strongly connected components, numbered so that no edge leads to a higher number.
struct Components {
    std::vector<std::uint32_t> of{}; ///< For each state.
    std::uint32_t count = 0;
};

/// Pearce's space-saving form of Tarjan's algorithm, without recursion. The edges of state s are those from
/// `firstEdge(s)` up to `firstEdge(s + 1)`, and `endOf(edge)` is where one leads.
template <typename FirstEdge, typename EndOf>
[[nodiscard]] Components findComponents(std::size_t size, FirstEdge firstEdge, EndOf endOf) {
    struct Frame {
        std::uint32_t state;
        std::uint32_t edge : 31; ///< Counted from the state's first.
        std::uint32_t isRoot : 1;
    };
    // 0 is unvisited. Visit numbers rise from 1 and are reused; component numbers fall from the top.
    std::vector<std::uint32_t> rank(size);
    std::vector<Frame> path;
    std::vector<std::uint32_t> open;
    std::uint32_t visits = 0;
    std::uint32_t component = UINT32_MAX;
    for (std::size_t start = 0; start < size; ++start) {
        if (rank[start] != 0)
            continue;
        rank[start] = ++visits;
        path.push_back({static_cast<std::uint32_t>(start), 0, 1});
        while (!path.empty()) {
            Frame& frame = path.back();
            const std::uint32_t state = frame.state;
            const std::size_t first = firstEdge(state);
            const std::size_t end = firstEdge(state + 1);
            std::size_t edge = first + frame.edge;
            std::uint32_t lowest = rank[state];
            for (; edge < end && rank[endOf(edge)] != 0; ++edge)
                lowest = std::min(lowest, rank[endOf(edge)]);
            if (lowest < rank[state]) {
                rank[state] = lowest;
                frame.isRoot = 0;
            }
            if (edge < end) {
                frame.edge = static_cast<std::uint32_t>(edge - first) & 0x7FFFFFFFU;
                rank[endOf(edge)] = ++visits;
                path.push_back({endOf(edge), 0, 1});
                continue;
            }
            if (frame.isRoot != 0) {
                for (; !open.empty() && rank[open.back()] >= lowest; open.pop_back(), --visits)
                    rank[open.back()] = component;
                rank[state] = component--;
                --visits;
            } else {
                open.push_back(state);
            }
            path.pop_back();
        }
    }
    for (std::uint32_t& number : rank)
        number = UINT32_MAX - number;
    return {std::move(rank), UINT32_MAX - component};
}

} // namespace tangible
