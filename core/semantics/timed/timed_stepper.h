#pragma once

#include "core/semantics/timed/start_chooser.h"

#include <memory>
#include <vector>

namespace tangible {

/// Where a play or a simulation stands. Unlike a state, it may lie between rounds of immediate firings.
struct TimedPosition {
    TimedState state{};
    bool settled = false; ///< Under `d-timed` and `m-timed`: the selection is made, and a firing must end next.
};

/// What happens next.
enum class TimedPhase : std::uint8_t {
    Round, ///< Immediate transitions start and end at once. Never under `gtpn`.
    Start, ///< A set of firings starts.
    End,   ///< Time passes until a firing ends.
    Dead,
};

struct StartOffer {
    std::vector<StartSet> sets{}; ///< Likeliest first.
    double total = 0;             ///< How many there are, listed or not.
};

/// One step of a walk.
struct TimedStep {
    TimedPhase phase = TimedPhase::Dead;
    StartSet started{};
    std::vector<Firings> ended{}; ///< In the phase `End`.
    double stay = 0;              ///< The time that passed before they ended.

    /// Those that start or end.
    [[nodiscard]] const std::vector<Firings>& firings() const {
        return phase == TimedPhase::End ? ended : started.firings;
    }
};

/// Takes a net with timed firings through one step after another, for games and simulations. One for each thread.
class TimedStepper {
public:
    explicit TimedStepper(std::shared_ptr<const TimedNet> net, ChoiceLimits limits = {});

    [[nodiscard]] const TimedNet& net() const { return *m_net; }
    [[nodiscard]] TimedPosition initial() const { return {{m_net->compiled().initialMarking}}; }

    [[nodiscard]] Result<TimedPhase> phase(const TimedPosition& position);
    /// The transitions that can start first. None unless the phase is `Round` or `Start`.
    [[nodiscard]] Result<std::vector<TransitionIndex>> enabled(const TimedPosition& position);
    /// The `most` likeliest start sets.
    [[nodiscard]] Result<StartOffer> offer(const TimedPosition& position, std::size_t most);
    /// A sentence on why a transition cannot start. Empty if it can.
    [[nodiscard]] Message whyNotEnabled(const TimedPosition& position, TransitionIndex transition);

    /// Draws the next step as the net would, without listing the choices.
    [[nodiscard]] Result<Done> draw(const TimedPosition& position, const UniformDraw& uniform, TimedStep& step);
    /// Makes `step` the passing of time until the next end. Under `m-timed`, `entry` says which firing ends, and
    /// the stay is left 0.
    void describeEnd(const TimedPosition& position, std::size_t entry, TimedStep& step) const;
    /// Under `m-timed`, the sum of the rates of the firings in progress.
    [[nodiscard]] double totalRate(const TimedState& state) const;
    /// Takes a step made for this position.
    [[nodiscard]] Result<Done> take(const TimedStep& step, TimedPosition& position) const;

private:
    [[nodiscard]] TimedPhase examine(const TimedPosition& position);

    std::shared_ptr<const TimedNet> m_net;
    StartChooser m_chooser;
};

/// Such as "take1, 2 × think".
[[nodiscard]] Message describeFirings(const CompiledNet& net, const std::vector<Firings>& firings);

} // namespace tangible
