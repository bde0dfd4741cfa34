#pragma once

#include "core/markov/rewards.h"
#include "core/markov/stationary.h"

#include <span>
#include <vector>

namespace tangible {

/// A chain's strongly connected components, in an order in which no edge leads back.
class ChainComponents {
public:
    explicit ChainComponents(const Chain& chain);

    [[nodiscard]] std::size_t count() const { return m_isClosed.size(); }
    /// Ascending. Empty if the chain is irreducible, when it stands for all states.
    [[nodiscard]] std::span<const StateIndex> members(std::size_t component) const;
    /// No edge leaves it, so it is a recurrent class.
    [[nodiscard]] bool isClosed(std::size_t component) const { return m_isClosed[component]; }

    /// The chain among a component's members. If `entry` is given, a weight for each member, it gets one more state,
    /// which takes the edges that leave the component and leads back in at those rates.
    [[nodiscard]] Chain restricted(const Chain& chain, std::size_t component, std::span<const double> entry = {}) const;
    /// Adds to `inflow`, for each member, the flow from other components given the time spent in their states.
    void addInflow(const Chain& chain, std::size_t component, const std::vector<double>& time,
                   std::vector<double>& inflow) const;

private:
    std::vector<std::uint32_t> m_componentOf;
    std::vector<StateIndex> m_members;
    std::vector<StateIndex> m_position; ///< Of each state among its component's members.
    std::vector<std::size_t> m_firstMember;
    std::vector<bool> m_isClosed;
};

struct Absorption {
    std::vector<double> probability{}; ///< Of ending in each component; 0 for one that is not closed.
    std::vector<double> time{};        ///< The mean time spent in each state that is in no recurrent class, else 0.
    SolverMethod method{};
};

/// Where a reducible chain ends, and how long it takes to get there.
[[nodiscard]] Result<Absorption> solveAbsorption(const Chain& chain, const ChainComponents& components,
                                                 const std::vector<InitialState>& initial,
                                                 const StationaryOptions& options, const Job& job);

struct LongRun {
    struct Class {
        std::size_t component = 0;
        double probability = 0;
    };
    std::shared_ptr<const ChainComponents> components{};
    std::vector<Class> classes{};      ///< Likeliest first, then largest.
    std::vector<double> withinClass{}; ///< Each state's probability given its class; 0 if it is in none.
    SolverMethod method{};

    [[nodiscard]] std::vector<double> overall() const;
};

/// The long-run distribution of any chain. A guess in `options` is of `withinClass`. `known` may hold the
/// components of a chain with the same edges.
[[nodiscard]] Result<LongRun> solveLongRun(const Chain& chain, const std::vector<InitialState>& initial,
                                           StationaryOptions options, const Job& job,
                                           std::shared_ptr<const ChainComponents> known = {});

/// The largest difference between the flow into a state and the flow out of it.
[[nodiscard]] double flowResidual(const Chain& chain, const std::vector<double>& probability);

} // namespace tangible
