#pragma once

#include "core/net/compiled_net.h"

#include <optional>
#include <vector>

// The firing rule of `race` nets, shared by the token game, the explorer and the simulator.
namespace tangible {

/// Whether a transition has concession in a marking, and if not, the first reason found.
struct Concession {
    enum class Outcome : std::uint8_t {
        Granted,
        TooFewTokens, ///< `place` holds fewer than `value`.
        Inhibited,    ///< `place` holds `value` or more.
        OverCapacity, ///< `place` would hold more than `value`.
        GuardFalse,
        ZeroSpeed, ///< Its rate or weight is 0.
        // The rest are faults of the model; `value` is the offending value.
        BadGuard,
        BadSpeed,
        BadMultiplicity,
        TooManyTokens,
    };
    Outcome outcome = Outcome::Granted;
    PlaceIndex place = 0;
    TokenCount degree = 0; ///< The enabling degree, if granted. 1 if the transition takes no tokens.
    /// If granted: an immediate transition's weight, an exponential one's rate times its busy servers, else 0.
    double value = 0;

    [[nodiscard]] bool granted() const { return outcome == Outcome::Granted; }
    [[nodiscard]] bool isFault() const { return outcome >= Outcome::BadGuard; }
};

/// Tests constant arcs, then the guard, then marking-dependent arcs, then the rate or weight, so that an expression
/// need only be defined where the tests before it pass.
[[nodiscard]] Concession concession(const CompiledNet& net, TransitionIndex transition, const TokenCount* marking);

/// Writes the marking after firing a transition that has concession. `after` must hold a copy of `before`.
void fire(const CompiledNet& net, TransitionIndex transition, const TokenCount* before, TokenCount* after);
[[nodiscard]] Marking fired(const CompiledNet& net, TransitionIndex transition, const Marking& before);

struct EnabledTransition {
    TransitionIndex transition = 0;
    TokenCount degree = 0;
    double value = 0; ///< As in `Concession`.
    /// Under relative priorities, weights count only among transitions of one subclass. Numbered from 0.
    std::uint32_t subclass = 0;
};

/// Finds the transitions that have concession and that no priority blocks. One for each thread.
class Enabler {
public:
    explicit Enabler(const CompiledNet& net); ///< `net` must outlive it.

    /// Examines a marking. Lower priority levels than the first enabled one are not evaluated.
    [[nodiscard]] std::optional<Diagnostic> examine(const TokenCount* marking);
    /// Of the marking last examined, by ascending index. Empty if it is dead.
    [[nodiscard]] const std::vector<EnabledTransition>& enabled() const { return m_enabled; }
    [[nodiscard]] bool isVanishing() const;

private:
    const CompiledNet* m_net;
    std::vector<std::vector<TransitionIndex>> m_levels; ///< Highest priority first.
    std::vector<EnabledTransition> m_enabled;
};

/// Drops from `candidates`, immediate transitions with concession by ascending index, those that another is above,
/// and numbers the subclasses of the rest.
void applyRelativePriorities(const RelativePriorities& priorities, std::vector<EnabledTransition>& candidates);

/// The error for a concession that `isFault()`, naming the transition and the marking.
[[nodiscard]] Diagnostic describeFault(const CompiledNet& net, TransitionIndex transition, const Concession& fault,
                                       const TokenCount* marking);

/// A sentence on why a transition cannot fire, priorities included. Empty if it can.
[[nodiscard]] Message whyNotEnabled(const CompiledNet& net, TransitionIndex transition, const Marking& marking);

} // namespace tangible
