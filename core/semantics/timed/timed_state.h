#pragma once

#include "core/net/compiled_net.h"

#include <cstdint>
#include <optional>
#include <vector>

// The state of a net whose firings take time: a marking, and the firings in progress.
namespace tangible {

/// An exact span of time, `ticks / per` of the net's ticks, in lowest terms.
struct FiringClock {
    static constexpr int bits = 62; ///< Of either part.
    std::int64_t ticks = 0;
    std::int64_t per = 1;

    bool operator==(const FiringClock&) const = default;
    bool operator<(const FiringClock& other) const { return per == other.per ? ticks < other.ticks : isBelow(other); }
    /// What is left after a span that is no longer. Nothing if a part would need more than `bits`.
    [[nodiscard]] std::optional<FiringClock> minus(const FiringClock& span) const;

private:
    [[nodiscard]] bool isBelow(const FiringClock& other) const;
};

/// Firings of one transition that are alike in every way.
struct Firings {
    TransitionIndex transition = 0;
    TokenCount count = 1;
    FiringClock clock{}; ///< The time left. Under `m-timed`, a code for the rate; see `Durations::rateOf`.
    std::vector<TokenCount> outputs{}; ///< What each will put into the transition's `variableOutputs`.

    bool operator==(const Firings&) const = default;
    bool operator<(const Firings& other) const;
};

struct PlaceTokens {
    PlaceIndex place = 0;
    TokenCount tokens = 0;
    bool operator==(const PlaceTokens&) const = default;
};

/// Firings that start at one instant.
struct StartSet {
    double probability = 1;
    std::vector<Firings> firings{};   ///< In canonical order.
    std::vector<PlaceTokens> taken{}; ///< By ascending place.

    void clear();
    void take(PlaceIndex place, TokenCount tokens);
    /// Adds a set that was chosen independently.
    void join(const StartSet& other);
    [[nodiscard]] TokenCount countOf(TransitionIndex transition) const;
};

struct TimedState {
    Marking marking{};
    std::vector<Firings> firings{}; ///< In canonical order.

    bool operator==(const TimedState&) const = default;
    /// Removes the set's tokens and sets its firings going.
    void start(const StartSet& set);
    /// The least time left to a firing. There must be one.
    [[nodiscard]] FiringClock nextEnd() const;
};

/// Adds to a list in canonical order: by transition, clock and outputs, with firings that are alike counted together.
void addFirings(std::vector<Firings>& list, const Firings& firings);
[[nodiscard]] TokenCount countFirings(const std::vector<Firings>& list, TransitionIndex transition);

/// A fault of the model or a limit, met deep in a search. It is thrown only within this folder: the successor rule
/// and `TimedStepper` catch it and return the diagnostic.
struct TimedFault {
    Diagnostic diagnostic{};
};

/// A hash for keys that are lists of counts.
struct CountsHash {
    std::size_t operator()(const std::vector<TokenCount>& counts) const noexcept {
        std::uint64_t hash = 0;
        for (const TokenCount count : counts)
            hash = (hash + static_cast<std::uint32_t>(count) + 1) * 0x9E3779B97F4A7C15U;
        return hash ^ (hash >> 32U);
    }
};

} // namespace tangible
