#include "gui/game/timed_game_rule.h"

#include "core/semantics/timed/named_steps.h"

#include <algorithm>

namespace tangible::gui {
namespace {

constexpr std::size_t mostSetsOffered = 200;
constexpr std::size_t mostSetsSearched = 20'000; ///< The search runs on the window's thread.

UniformDraw drawsOf(GameRandom& random) {
    return [&random] { return std::uniform_real_distribution<double>()(random); };
}

class TimedGameRule final : public GameRule {
public:
    explicit TimedGameRule(const CompiledNet& net) : m_net(net), m_timed(TimedNet::make(net)) {
        if (m_timed)
            m_stepper.emplace(*m_timed, ChoiceLimits{.mostSets = mostSetsSearched});
    }

    GameState start(GameRandom& /*random*/) override {
        TimedPlay play{.fault = m_timed ? std::nullopt : std::optional(m_timed.error())};
        return {.marking = m_net.initialMarking, .timed = std::make_shared<const TimedPlay>(std::move(play))};
    }

    Result<Choices> choices(const GameState& state) override {
        if (state.timed->fault)
            return *state.timed->fault;
        const TimedPosition position = positionOf(state);
        const auto phase = m_stepper->phase(position);
        if (!phase)
            return phase.errors();
        if (*phase == TimedPhase::Dead)
            return Choices();
        return *phase == TimedPhase::End ? endings(position) : startSets(position, *phase);
    }

    std::size_t sample(const GameState& /*state*/, const Choices& choices, GameRandom& random) override {
        const std::vector<Move>& moves = choices.moves;
        if (!moves.back().timed)
            return moves.size() - 1;
        return drawIndex(drawsOf(random), moves.size(), 1,
                         [&](std::size_t i) { return moves[i].probability.value_or(0); });
    }

    GameState take(const GameState& state, const Choices& choices, std::size_t move, GameRandom& random) override {
        if (const std::optional<TimedStep>& listed = choices.moves[move].timed)
            return after(state, withStay(state, *listed, random));
        TimedStep step;
        const auto drawn = m_stepper->draw(positionOf(state), drawsOf(random), step);
        return drawn ? after(state, std::move(step)) : faulty(state, drawn.error());
    }

    Result<GameState> takeNamed(const GameState& state, std::span<const TransitionIndex> names,
                                GameRandom& random) override {
        auto step = stepNamed(*m_stepper, positionOf(state), names);
        if (!step)
            return step.errors();
        return after(state, withStay(state, std::move(*step), random));
    }

    Refusal refusal(const GameState& state, TransitionIndex transition) override {
        const TimedPosition position = positionOf(state);
        const Message reason = m_stepper->whyNotEnabled(position, transition);
        if (reason.empty())
            return {msg("It is enabled, but only in start sets too unlikely to be listed.")};
        const auto phase = m_stepper->phase(position);
        return {reason,
                phase && *phase == TimedPhase::Round && concession(m_net, transition, state.marking.data()).granted()};
    }

private:
    static TimedPosition positionOf(const GameState& state) {
        return {{state.marking, state.timed->firings}, state.timed->settled};
    }

    static GameState faulty(GameState state, const Diagnostic& fault) {
        TimedPlay play = *state.timed;
        play.cause = {};
        play.fault = fault;
        state.timed = std::make_shared<const TimedPlay>(std::move(play));
        return state;
    }

    /// The time that an exponential race takes is independent of its winner, so it also holds for a chosen one.
    TimedStep withStay(const GameState& state, TimedStep step, GameRandom& random) const {
        if (step.phase == TimedPhase::End && m_net.semantics == Semantics::MTimed)
            step.stay = std::exponential_distribution<double>(m_stepper->totalRate(positionOf(state).state))(random);
        return step;
    }

    [[nodiscard]] double figureOf(const Firings& firings) const {
        const Durations& durations = (*m_timed)->durations();
        return m_net.semantics == Semantics::MTimed ? durations.rateOf(firings) : durations.timeOf(firings.clock);
    }

    [[nodiscard]] GameState after(const GameState& state, TimedStep step) const {
        TimedPosition position = positionOf(state);
        if (const auto taken = m_stepper->take(step, position); !taken)
            return faulty(state, taken.error());
        const double clock = state.clock + step.stay;
        TimedPlay play{std::move(position.state.firings), {}, position.settled, std::move(step)};
        for (const Firings& firings : play.firings)
            play.figures.push_back(figureOf(firings));
        return {std::move(position.state.marking), clock, std::make_shared<const TimedPlay>(std::move(play))};
    }

    [[nodiscard]] Choices endings(const TimedPosition& position) const {
        const std::vector<Firings>& firings = position.state.firings;
        const bool race = m_net.semantics == Semantics::MTimed;
        const double total = race ? m_stepper->totalRate(position.state) : 0;
        Choices found{.vanishing = !race && position.state.nextEnd().ticks == 0, .phase = TimedPhase::End};
        for (std::size_t entry = 0; entry < (race ? firings.size() : 1); ++entry) {
            TimedStep step;
            m_stepper->describeEnd(position, entry, step);
            found.moves.push_back({.transition = step.ended.front().transition,
                                   .probability = race ? figureOf(firings[entry]) * firings[entry].count / total : 1,
                                   .timed = std::move(step)});
        }
        return found;
    }

    Result<Choices> startSets(const TimedPosition& position, TimedPhase phase) {
        Choices found{.vanishing = true, .phase = phase};
        auto offer = m_stepper->offer(position, mostSetsOffered);
        if (!offer && offer.error().status != Status::LimitReached)
            return offer.errors();
        for (StartSet& set : offer ? std::span(offer->sets) : std::span<StartSet>())
            found.moves.push_back({.transition = set.firings.front().transition,
                                   .probability = set.probability,
                                   .timed = TimedStep{phase, std::move(set)}});
        if (!offer || offer->total > mostSetsOffered)
            found.moves.push_back({.transition = m_stepper->enabled(position)->front()});
        return found;
    }

    const CompiledNet& m_net;
    Result<std::shared_ptr<const TimedNet>> m_timed;
    std::optional<TimedStepper> m_stepper; ///< Without it, the first state has a fault and the game goes no further.
};

} // namespace

std::unique_ptr<GameRule> makeTimedGameRule(const CompiledNet& net) {
    return std::make_unique<TimedGameRule>(net);
}

} // namespace tangible::gui
