#pragma once

#include "core/structure/effort.h"
#include "core/structure/skeleton.h"

#include <vector>

namespace tangible {

using PlaceSet = std::vector<PlaceIndex>; ///< Ascending.

/// A siphon, once empty, stays empty: whatever may put tokens into it is sure to need one from it.
/// A trap, once marked, stays marked: whatever may take from it is sure to put one back.
/// A marking-dependent arc may come to 0, so it never counts as sure.
enum class PlaceSetKind : std::uint8_t { Siphon, Trap };

/// The minimal non-empty siphons or traps among the net's own places, in ascending order.
[[nodiscard]] Listing<PlaceSet> minimalPlaceSets(const Skeleton& skeleton, PlaceSetKind kind, const Effort& effort = {},
                                                 const Job& job = {});

/// A siphon or trap that shrinks as places are taken out, and can be put back as it was.
class ShrinkingSet {
public:
    ShrinkingSet(const Skeleton& skeleton, PlaceSetKind kind);

    /// Becomes the largest siphon or trap within `places`. Time grows with their arcs, not with the net.
    void reset(const PlaceSet& places);
    /// Takes out a place and all that cannot stay without it. Stops early, with false, rather than take out a place
    /// marked in `kept`; the set must then be restored.
    bool remove(PlaceIndex place, const std::vector<bool>& kept);
    /// `restore(size())` undoes all that is removed in between.
    void restore(std::size_t size);

    [[nodiscard]] std::size_t size() const { return m_start.size() - m_removed.size(); }
    [[nodiscard]] bool contains(PlaceIndex place) const { return m_in[place]; }
    [[nodiscard]] PlaceSet places() const;
    [[nodiscard]] std::uint64_t takeSteps();

    /// The set is closed if each transition that one of its places `needs` is `servedBy` one of its places.
    [[nodiscard]] const std::vector<TransitionIndex>& needs(PlaceIndex place) const { return m_needs[place]; }
    [[nodiscard]] const std::vector<TransitionIndex>& serves(PlaceIndex place) const { return m_serves[place]; }
    [[nodiscard]] const PlaceSet& servedBy(TransitionIndex transition) const { return m_servedBy[transition]; }
    [[nodiscard]] const PlaceSet& neededBy(TransitionIndex transition) const { return m_neededBy[transition]; }
    [[nodiscard]] std::uint32_t serversLeft(TransitionIndex transition) const { return m_servers[transition]; }

private:
    std::vector<std::vector<TransitionIndex>> m_needs;
    std::vector<std::vector<TransitionIndex>> m_serves;
    std::vector<PlaceSet> m_servedBy;
    std::vector<PlaceSet> m_neededBy;
    std::vector<std::uint32_t> m_servers;
    std::vector<bool> m_in;
    PlaceSet m_start;
    std::vector<PlaceIndex> m_removed;
    std::vector<PlaceIndex> m_doomed;
    std::uint64_t m_steps = 0;
};

/// For each siphon, whether it holds a trap that is marked at the start, and so can never be emptied.
[[nodiscard]] std::vector<bool> holdMarkedTraps(const Skeleton& skeleton, const std::vector<PlaceSet>& siphons);

/// The largest siphon that is empty at the start, without places that nothing takes from. Whatever needs a token from
/// it is dead.
[[nodiscard]] PlaceSet emptySiphon(const Skeleton& skeleton);

} // namespace tangible
