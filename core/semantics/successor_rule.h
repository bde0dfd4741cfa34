#pragma once

#include "core/net/compiled_net.h"
#include "core/semantics/state_layout.h"
#include "core/support/job.h"
#include "core/support/pod_array.h"

#include <limits>
#include <memory>
#include <optional>
#include <span>

// The one interface between a semantics and everything that explores states.
namespace tangible {

inline constexpr TransitionIndex noTransition = std::numeric_limits<TransitionIndex>::max();

/// A move to a successor.
struct Step {
    /// From a vanishing state, a probability. From a tangible one, a rate: probability over mean stay.
    double weight = 0;
    TransitionIndex transition = noTransition; ///< The transition that causes it, if there is just one.
    bool isFiring = false;                     ///< It counts towards that transition's throughput.
    bool mayVanish = true;                     ///< False promises that the successor is tangible.
};

/// Something counted in a state besides the firings of its steps: per visit if vanishing, else per unit of time.
struct Tally {
    double amount = 0;
    /// A transition's index for its firings; that plus the number of transitions for its firings in progress.
    std::uint32_t counter = 0;
    TransitionIndex cause = noTransition; ///< The timed transition to whose rate the amount is proportional, if any.
};

/// The successors of a run of states, one source after another.
struct Successors {
    struct Source {
        std::uint32_t stepsEnd = 0;
        std::uint32_t talliesEnd = 0;
        bool vanishing = false;
    };
    PodArray<Source> sources;
    PodArray<Step> steps;
    PodArray<Word> states; ///< One packed state for each step.
    PodArray<Tally> tallies;
    std::optional<Overflow> overflow; ///< Asks for a wider layout and another try.
    std::optional<Diagnostic> failure;
    /// A bound on the relative error that rounding has left in any of the weights and amounts.
    double weightError = 0;

    /// Packs a state and adds its step. False, with `overflow` set, if it does not fit.
    [[nodiscard]] bool add(const StateLayout& layout, std::span<const TokenCount> state, const Step& step) {
        steps.add(step);
        overflow = layout.pack(state, states.extend(layout.words()));
        return !overflow;
    }
    /// Ends the steps and tallies of one source.
    void endSource(bool vanishing) {
        sources.add({static_cast<std::uint32_t>(steps.size()), static_cast<std::uint32_t>(tallies.size()), vanishing});
    }
    /// Sets `failure` and returns false.
    bool fail(Diagnostic diagnostic) {
        failure = std::move(diagnostic);
        return false;
    }
    void clear() {
        sources.clear();
        steps.clear();
        states.clear();
        tallies.clear();
        overflow.reset();
        failure.reset();
        weightError = 0;
    }
};

/// A rule at work on one thread with one layout. Each function appends to `out`, and returns false, leaving it
/// unfinished, after setting its `overflow` or `failure`.
class StateExpander {
public:
    virtual ~StateExpander() = default;

    /// The initial states, as the successors of one vanishing source.
    [[nodiscard]] virtual bool start(Successors& out) = 0;
    /// One source for each of `count` packed states. A dead state is tangible and has no steps.
    [[nodiscard]] virtual bool expand(const Word* states, std::size_t count, Successors& out) = 0;
    /// As `expand` for one state, but free to leave out the steps and tallies if the state is tangible.
    [[nodiscard]] virtual bool expandIfVanishing(const Word* state, Successors& out) { return expand(state, 1, out); }
};

/// Its name in release 1.0.
using Expander = StateExpander;

/// A semantics applied to a net, which must outlive it. Immutable, so threads may share it.
class SuccessorRule {
public:
    virtual ~SuccessorRule() = default;

    /// A first guess; the explorer widens it as needed.
    [[nodiscard]] virtual StateLayout initialLayout() const = 0;
    /// The arguments must outlive the expander.
    [[nodiscard]] virtual std::unique_ptr<StateExpander> makeExpander(const StateLayout& layout,
                                                                      const Job& job) const = 0;
    /// Looks at about `effort` states for a proof that there are infinitely many.
    [[nodiscard]] virtual std::optional<Diagnostic> proveUnbounded(std::size_t /*effort*/) const {
        return std::nullopt;
    }
};

enum class Purpose : std::uint8_t {
    Reachability, ///< Every interleaving. Weights need not mean anything.
    LongRun,      ///< Weights that give the right long-run averages.
    OverTime,     ///< Weights that make a continuous-time Markov chain.
};

/// The rule for the net's semantics and kinds of transition, or why none serves the purpose.
[[nodiscard]] Result<std::unique_ptr<SuccessorRule>> makeRule(const CompiledNet& net, Purpose purpose);

} // namespace tangible
