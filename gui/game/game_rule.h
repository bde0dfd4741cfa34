#pragma once

#include "core/net/compiled_net.h"

#include <any>
#include <memory>
#include <optional>
#include <random>
#include <vector>

namespace tangible::gui {

using GameRandom = std::mt19937_64;

struct GameState {
    Marking marking{};
    double clock = 0;  ///< Means nothing where the rule gives a `whyUntimed`.
    std::any memory{}; ///< Whatever else a rule needs, such as the time left to each firing.
};

struct Move {
    TransitionIndex transition = 0;
    std::optional<double> speed{};       ///< A weight in a vanishing marking, else a rate.
    std::optional<double> probability{}; ///< Of being next among the moves of its subclass, where that is known.
    std::uint32_t subclass = 0;          ///< Numbered from 0. No probability decides between subclasses.
};

/// What can happen next. With no moves the marking is dead.
struct Choices {
    std::vector<Move> moves{};
    bool vanishing = false;
    std::uint32_t subclasses = 1;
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
    [[nodiscard]] virtual Refusal refusal(const GameState& state, TransitionIndex transition) = 0;
    /// Empty if the clock is right; otherwise what the game leaves out, and why.
    [[nodiscard]] virtual Message whyUntimed() const = 0;
};

/// The rule for the net's semantics. `net` must outlive it.
[[nodiscard]] std::unique_ptr<GameRule> makeGameRule(const CompiledNet& net);

} // namespace tangible::gui
