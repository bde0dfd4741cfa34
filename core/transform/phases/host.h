#pragma once

#include "core/transform/derived_net.h"

namespace tangible {

/// The transition that a subnet of phases stands for, as the subnet's own transitions must see it.
class Host {
public:
    Host(const Net& net, const Transition& transition); ///< Both must outlive it.

    [[nodiscard]] const Transition& transition() const { return *m_transition; }

    /// Each adds to `net` a transition with arcs and a guard. The first has the host's own.
    TransitionId addFiring(Net& net, Transition transition) const;
    /// It has concession just where the host has, and moves none of its tokens.
    TransitionId addWatcher(Net& net, Transition transition) const;
    /// It has concession just where the host has not.
    TransitionId addOpposite(Net& net, Transition transition) const;

    /// Empty if the host never has more than one server at work.
    [[nodiscard]] Formula busyServers() const;
    /// Whether the firing of another transition may take the host's concession away.
    [[nodiscard]] bool mayBeInterrupted() const;
    /// A transition, perhaps the host, that may lower its enabling degree by more than its own firing does.
    [[nodiscard]] const Transition* rivalForTokens() const;

private:
    struct Arcs {
        std::vector<Formula> inputs{};
        std::vector<Formula> outputs{};
        std::vector<Formula> inhibitors{};
    };
    [[nodiscard]] std::vector<Formula> capacityConditions() const;

    const Net* m_net;
    const Transition* m_transition;
    std::map<PlaceId, Arcs> m_arcs;
};

} // namespace tangible
