#pragma once

#include "core/structure/semiflows.h"
#include "core/structure/skeleton.h"

#include <optional>
#include <vector>

// The structural relations between transitions of Ajmone Marsan et al. 1995. A place that a guard, weight or
// multiplicity reads counts as both an input and an inhibitor.
namespace tangible {

/// A related transition and one place that relates it, which may be a complementary place.
struct Neighbour {
    TransitionIndex transition = 0;
    PlaceIndex place = 0;
};

/// Each list is by ascending transition and leaves out `t`.
/// Those that `t` may disable: they share an input place with it, or one of its output places inhibits them.
[[nodiscard]] std::vector<Neighbour> conflictsOf(const Skeleton& skeleton, TransitionIndex t);
/// Those that may disable `t`.
[[nodiscard]] std::vector<Neighbour> conflictsWith(const Skeleton& skeleton, TransitionIndex t);
/// Those that `t` may enable, by filling an input place or draining an inhibitor place.
[[nodiscard]] std::vector<Neighbour> causedBy(const Skeleton& skeleton, TransitionIndex t);
/// Those, not below `t`, that may start a run of transitions above `t` whose last may disable it. The place is the one
/// by which the run starts.
[[nodiscard]] std::vector<Neighbour> indirectConflictsWith(const Skeleton& skeleton, TransitionIndex t);

/// Sorts by transition, keeps the first place of each and drops `self`.
void tidyNeighbours(std::vector<Neighbour>& neighbours, TransitionIndex self);

/// Why two transitions are never enabled together.
struct Exclusion {
    enum class Kind : std::uint8_t {
        Inhibitor, ///< One needs more tokens in the place `witness` than the other allows.
        Invariant, ///< The semiflow `witness` has too few tokens for both.
        Priority,  ///< When both have concession so has the transition `witness`, which is above them.
    };
    Kind kind = Kind::Inhibitor;
    std::uint32_t witness = 0;
};

/// Tests structural mutual exclusion. Not thread-safe.
class ExclusionTest {
public:
    /// `semiflows` are P-semiflows, complementary places included. Both arguments must outlive it.
    ExclusionTest(const Skeleton& skeleton, const std::vector<Semiflow>& semiflows);

    [[nodiscard]] std::optional<Exclusion> operator()(TransitionIndex a, TransitionIndex b, Budget& budget);

private:
    struct Demand {
        PlaceIndex place = 0;
        TokenCount need = 0;
        TokenCount limit = unlimited;
    };
    struct Share {
        std::uint32_t semiflow = 0;
        const mpz_class* coefficient = nullptr;
    };
    std::optional<Exclusion> byInvariant(Budget& budget);
    std::optional<Exclusion> byPriority(TransitionIndex a, TransitionIndex b, Budget& budget) const;
    [[nodiscard]] bool implied(TransitionIndex transition) const;

    const Skeleton* m_skeleton;
    std::vector<std::vector<Share>> m_shares; ///< For each place.
    std::vector<std::vector<TransitionIndex>>
        m_witnesses; ///< By their least shared input place; last, those with none.
    decltype(CompiledTransition::priority) m_highestWitness = 0;
    std::vector<mpz_class> m_tokens;
    std::vector<mpz_class> m_needed;
    std::vector<Demand> m_demands; ///< Of the pair in hand, by ascending place.
};

/// The extended conflict sets of the immediate transitions, singletons too, each ascending, by their first members.
/// If the budget runs out they mean nothing.
[[nodiscard]] std::vector<std::vector<TransitionIndex>> extendedConflictSets(const Skeleton& skeleton,
                                                                             ExclusionTest& exclusive, Budget& budget);

/// Whether the two have concession in just the same markings because their arcs, guards and capacities are alike.
[[nodiscard]] bool sameConditions(const Skeleton& skeleton, TransitionIndex a, TransitionIndex b);

} // namespace tangible
