#pragma once

#include "core/bounds/bounds.h"
#include "core/structure/incidence.h"

#include <memory>
#include <optional>
#include <vector>

namespace tangible::bounds {

/// How a transition of the prepared net spends time.
struct Service {
    enum class Law : std::uint8_t { Immediate, Exponential, Fixed, Other };
    TransitionIndex own = 0; ///< The user's transition that it is, or is the start or the end of.
    Law law = Law::Immediate;
    double mean = 0; ///< At least this much of a server's time goes into each firing, on average.
    double servers = noBound;
    /// The first of the transitions that are enabled alike and fire in the ratio of their `weight`.
    TransitionIndex group = 0;
    double weight = 1;
    bool varies = false;      ///< Its time depends on the marking.
    bool losesWork = false;   ///< It may be interrupted and have to start again.
    bool conditioned = false; ///< More than the prepared arcs decides whether it may fire.

    /// Whether `mean` is all the time that a firing costs.
    [[nodiscard]] bool isExact() const { return !varies && !losesWork; }
};

struct PlaceOrigin {
    enum class Kind : std::uint8_t {
        Tokens,
        Room,      ///< The free room of a place with a capacity.
        LooseRoom, ///< The same where several servers work towards one free slot: it does not limit their number.
        Internal,  ///< The firings in progress or the idle servers of a transition.
    };
    Kind kind = Kind::Tokens;
    PlaceIndex own = 0; ///< Unless it is internal.
};

/// A net as the theory wants it: nothing but places, transitions and constant arcs, with times on the side.
/// Capacities become places. Firings that take time become a start, a place and an end. Left out are transitions that
/// are switched off, places that nothing changes, and places with marking-dependent arcs. Whatever the user's net can
/// fire, this one can.
struct PreparedNet {
    const CompiledNet* original = nullptr;
    std::shared_ptr<const CompiledNet> plain{};
    Skeleton skeleton;
    IntegerMatrix incidence{}; ///< A row for each place.
    std::vector<Service> services{};
    std::vector<PlaceOrigin> origins{};
    /// For each of the user's transitions, itself or its start. Nothing if it is switched off.
    std::vector<std::optional<TransitionIndex>> transitionOf{};
    std::vector<bool> constantPlaces{}; ///< For each of the user's places: no arc takes from it or gives to it.

    [[nodiscard]] PlaceIndex placeCount() const { return skeleton.placeCount(); }
    [[nodiscard]] TransitionIndex transitionCount() const { return skeleton.transitionCount(); }
    [[nodiscard]] double tokens(PlaceIndex place) const { return plain->initialMarking[place]; }
    [[nodiscard]] bool isLoose(PlaceIndex place) const { return origins[place].kind == PlaceOrigin::Kind::LooseRoom; }
    /// Whether its arcs alone decide what may fire.
    [[nodiscard]] bool isUnconditioned() const;
    /// Whether they also decide how many servers work, and every mean time is exact.
    [[nodiscard]] bool isFaithful() const;
    /// By Little's law, the mean tokens that an input arc holds in its place for each unit of throughput.
    [[nodiscard]] double held(const Contact& contact) const;
    /// The most that any input arc holds in a place at these throughputs.
    [[nodiscard]] double heldAt(PlaceIndex place, const std::vector<double>& throughput) const;
    /// The input places that limit a transition's enabling degree.
    [[nodiscard]] std::vector<IntegerMatrix::Entry> inputsOf(TransitionIndex transition) const;
};

/// `net` must outlive the result.
[[nodiscard]] Result<PreparedNet> prepareNet(const CompiledNet& net, const Job& job);

/// Gives each transition whose rate or delay depends on the marking the least time it can have within these bounds on
/// the user's places. Until then that time is 0.
void assumeFastest(PreparedNet& net, const std::vector<double>& placeBounds);

} // namespace tangible::bounds
