#pragma once

#include "core/markov/chain/chain.h"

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

    /// The chain among a component's members. If `entry` and `exit` are given, a rate for each member, it gets one
    /// more state, with edges to and from the members at those rates.
    [[nodiscard]] Chain restricted(const Chain& chain, std::size_t component, std::span<const double> entry = {},
                                   std::span<const double> exit = {}) const;
    /// For each state, the sum of its rates into other components.
    [[nodiscard]] std::vector<double> leavingRates(const Chain& chain) const;

private:
    std::vector<std::uint32_t> m_componentOf;
    std::vector<StateIndex> m_members;
    std::vector<StateIndex> m_position; ///< Of each state among its component's members.
    std::vector<std::size_t> m_firstMember;
    std::vector<bool> m_isClosed;
};

} // namespace tangible
