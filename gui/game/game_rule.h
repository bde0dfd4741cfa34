#pragma once

#include "core/semantics/timed/timed_stepper.h"

#include <memory>
#include <optional>
#include <random>
#include <span>
#include <vector>

namespace tangible {
class RaceRun;
}

namespace tangible::gui {

using GameRandom = std::mt19937_64;

/// What a state holds besides its marking where firings take time.
struct TimedPlay {
    std::vector<Firings> firings{}; ///< In progress.
    std::vector<double> figures{};  ///< For each of them the time left, or under `m-timed` the rate.
    bool settled = false;           ///< As in `TimedPosition`.
    TimedStep cause{};              ///< The step that led here.
    std::optional<Diagnostic> fault{};
};

/// What a state holds besides its marking in a `race` net with deterministic or general transitions.
struct ClockedPlay {
    struct Clock {
        TransitionIndex transition = 0;
        double left = 0;
        bool paused = false;
    };
    std::vector<Clock> clocks{}; ///< Soonest first, then the paused ones.
    std::shared_ptr<const RaceRun> run{};
    std::optional<Diagnostic> fault{};
};

struct GameState {
    Marking marking{};
    double clock = 0;
    std::shared_ptr<const TimedPlay> timed{};     ///< Null under `race`.
    std::shared_ptr<const ClockedPlay> clocked{}; ///< Null unless the net `hasClocks`.
};

struct Move {
    TransitionIndex transition = 0;
    std::optional<double> speed{};       ///< A weight in a vanishing marking, else a rate.
    std::optional<double> probability{}; ///< Of being next among the moves of its subclass, where that is known.
    std::uint32_t subclass = 0;          ///< Numbered from 0. No probability decides between subclasses.
    /// Where firings take time, what starts or ends; `transition` is the first of them. Where start sets
    /// are too many to list, a last move without it draws from all of them.
    std::optional<TimedStep> timed{};
    bool outOfTurn = false; ///< Another clock runs out before its own.

    /// All that take part.
    [[nodiscard]] std::vector<TransitionIndex> transitions() const;
};

/// What can happen next. With no moves the marking is dead.
struct Choices {
    std::vector<Move> moves{};
    bool vanishing = false;
    std::uint32_t subclasses = 1;
    TimedPhase phase = TimedPhase::Dead; ///< Only where firings take time.
};

/// Why a transition is not among the moves.
struct Refusal {
    Message reason{};
    bool byPriority = false;
};

/// A semantics as the token game needs it. The game, its panel and its history know nothing else of firing.
class GameRule {
public:
    virtual ~GameRule() = default;

    [[nodiscard]] virtual GameState start(GameRandom& random) = 0;
    /// Fails on a fault of the model that shows in this state, such as a negative rate.
    [[nodiscard]] virtual Result<Choices> choices(const GameState& state) = 0;
    /// The index of a move, drawn as the net would choose. There must be one.
    [[nodiscard]] virtual std::size_t sample(const GameState& state, const Choices& choices, GameRandom& random) = 0;
    /// The state after a move, with the time that passed drawn at random.
    [[nodiscard]] virtual GameState take(const GameState& state, const Choices& choices, std::size_t move,
                                         GameRandom& random) = 0;
    /// Where firings take time, the state after the step that the first of `names` spell; see named_steps.h.
    [[nodiscard]] virtual Result<GameState>
    takeNamed(const GameState& state, std::span<const TransitionIndex> /*names*/, GameRandom& /*random*/) {
        return state;
    }
    [[nodiscard]] virtual Refusal refusal(const GameState& state, TransitionIndex transition) = 0;
};

/// The rule for the net's semantics. `net` must outlive it.
[[nodiscard]] std::unique_ptr<GameRule> makeGameRule(const CompiledNet& net);

} // namespace tangible::gui
