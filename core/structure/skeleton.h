#pragma once

#include "core/net/compiled_net.h"

#include <cstdint>
#include <vector>

namespace tangible {

/// All that ties one transition to one place. What is not known before the marking is, is taken at its worst.
struct Contact {
    PlaceIndex place = 0;
    TransitionIndex transition = 0;
    TokenCount take = 0; ///< The constant part, and so the least.
    TokenCount give = 0;
    TokenCount inhibitAt = unlimited;
    bool variableTake = false;
    bool variableGive = false;
    bool variableInhibit = false;
    bool read = false;    ///< A guard or a marking-dependent arc makes the firing depend on the place.
    bool weighed = false; ///< The weight or rate reads the place.

    [[nodiscard]] bool isInput() const { return take > 0 || read || weighed; }
    [[nodiscard]] bool isOutput() const { return give > 0 || variableGive; }
    [[nodiscard]] bool inhibits() const { return inhibitAt != unlimited || read || weighed; }
    [[nodiscard]] bool mayTake() const { return take > 0 || variableTake; }
    [[nodiscard]] bool mayRaise() const { return give > take || variableGive; }
    [[nodiscard]] bool mayLower() const { return take > give || variableTake; }
};

/// The net as a graph that can be walked both ways. In a `race` net each place with a capacity gains a complementary
/// place, which holds its free room and is numbered after the net's own places.
class Skeleton {
public:
    explicit Skeleton(const CompiledNet& net); ///< `net` must outlive it.

    [[nodiscard]] const CompiledNet& net() const { return *m_net; }
    [[nodiscard]] PlaceIndex placeCount() const { return static_cast<PlaceIndex>(m_ofPlace.size()); }
    [[nodiscard]] PlaceIndex ownPlaceCount() const { return static_cast<PlaceIndex>(m_net->places.size()); }
    [[nodiscard]] TransitionIndex transitionCount() const {
        return static_cast<TransitionIndex>(m_ofTransition.size());
    }
    /// The place itself, or the one that it complements.
    [[nodiscard]] PlaceIndex ownPlace(PlaceIndex place) const;
    [[nodiscard]] const Marking& initialMarking() const { return m_initial; }

    /// By ascending place, and by ascending transition.
    [[nodiscard]] const std::vector<Contact>& ofTransition(TransitionIndex t) const { return m_ofTransition[t]; }
    [[nodiscard]] const std::vector<Contact>& ofPlace(PlaceIndex p) const { return m_ofPlace[p]; }
    /// An empty contact if the two do not touch.
    [[nodiscard]] Contact contact(TransitionIndex transition, PlaceIndex place) const;

    /// Whether constant input and inhibitor arcs alone decide if the transition has concession.
    [[nodiscard]] bool decidedByArcs(TransitionIndex transition) const { return m_decidedByArcs[transition]; }
    /// Whether `a` has priority over `b`, by their levels or by the net's relative priorities.
    [[nodiscard]] bool above(TransitionIndex a, TransitionIndex b) const;
    [[nodiscard]] bool sameLevel(TransitionIndex a, TransitionIndex b) const { return !above(a, b) && !above(b, a); }

private:
    const CompiledNet* m_net;
    std::vector<std::vector<Contact>> m_ofTransition;
    std::vector<std::vector<Contact>> m_ofPlace;
    std::vector<PlaceIndex> m_complemented;
    Marking m_initial;
    std::vector<bool> m_decidedByArcs;
};

/// Whether a constant guard, rate or weight keeps the transition from ever firing.
[[nodiscard]] bool isSwitchedOff(const CompiledTransition& transition);

} // namespace tangible
