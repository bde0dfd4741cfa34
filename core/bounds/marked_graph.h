#pragma once

#include "core/bounds/prepared_net.h"
#include "core/structure/siphons.h"

namespace tangible::bounds {

/// A live marked graph, for which graph algorithms take the place of the linear programs. Its transitions are the
/// nodes and its places the edges.
class MarkedGraph {
public:
    struct Edge {
        TransitionIndex from = 0;
        TransitionIndex to = 0;
        PlaceIndex place = 0;
    };
    /// A strongly connected one.
    struct Component {
        std::vector<TransitionIndex> transitions{};
        std::vector<Edge> feeders{}; ///< From other components.
    };
    struct SlowestCircuit {
        double cycleTime = 0; ///< Its total mean time over its tokens; 0 if there is no circuit.
        PlaceSet places{};
        bool proved = true; ///< False if the search gave up, so that another circuit may be slower.
    };
    struct Timing {
        std::vector<SlowestCircuit> circuits{}; ///< For each component.
        /// For each place, a shift that sums to 0 round every circuit, and that leaves no place with fewer tokens than
        /// its consumer holds at the pace of the slowest circuit.
        std::vector<double> shift{};
    };

    /// Nothing unless all multiplicities are 1, each place has one input and at most one output, no room is loose and
    /// every circuit holds a token. Keeps no reference to `net`.
    [[nodiscard]] static std::optional<MarkedGraph> of(const PreparedNet& net);

    [[nodiscard]] const std::vector<Component>& components() const { return m_components; } ///< Upstream first.
    [[nodiscard]] std::uint32_t componentOf(TransitionIndex transition) const { return m_componentOf[transition]; }
    /// Whether every place lies on a circuit.
    [[nodiscard]] bool isBounded() const { return m_bounded; }

    /// The maximum cycle ratio of each component, by Howard's policy iteration.
    [[nodiscard]] Result<Timing> timing(const PreparedNet& net, const Job& job) const;

    /// For each place, the least sum of `weights`, which must not be negative, round a circuit through it: `noBound` if
    /// there is none, and nothing if the budget ran out. The inputs of transitions early in `order` go first.
    [[nodiscard]] std::vector<std::optional<double>> lightestCircuits(const std::vector<double>& weights,
                                                                      const std::vector<TransitionIndex>& order,
                                                                      Budget& budget) const;
    /// The lightest circuit through each of the first few input places of the transition.
    [[nodiscard]] std::vector<PlaceSet> circuitsThrough(TransitionIndex transition,
                                                        const std::vector<double>& weights) const;

private:
    class PolicyIteration;
    class PathFinder;

    std::vector<Component> m_components;
    std::vector<std::uint32_t> m_componentOf;
    std::vector<std::vector<Edge>> m_out; ///< Only the edges within components.
    std::vector<std::vector<Edge>> m_in;
    bool m_bounded = true;
};

} // namespace tangible::bounds
