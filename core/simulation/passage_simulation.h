#pragma once

#include "core/logic/state_condition.h"
#include "core/simulation/simulation.h"

namespace tangible {

struct PassageQuestion {
    const StateCondition& until;
    std::vector<double> times{};
    std::vector<double> levels{}; ///< Of the quantiles, between 0 and 1.
};

/// An estimate, or why there is none.
struct PassageFigure {
    std::optional<Interval> interval{};
    Message whyNone{};
};

struct SimulatedPassage {
    Simulation simulation{}; ///< It has no `estimates`.
    PassageFigure probability{};
    PassageFigure mean{};
    std::vector<PassageFigure> points{}; ///< The probability of having got there by each of the times.
    std::vector<PassageFigure> quantiles{};
    /// The same probability at evenly spaced times that span most of the runs, for a chart.
    std::vector<std::pair<double, PassageFigure>> curve{};
};

/// The time from the initial marking to the first state that meets a condition, vanishing or not, by independent runs.
/// `onRound` gets the estimates so far. Fails as `NotConverged` if runs go on for too long to tell anything.
[[nodiscard]] Result<SimulatedPassage>
simulatePassage(const CompiledNet& net, const PassageQuestion& question, const SimulationOptions& options,
                const Job& job, const std::function<void(const SimulatedPassage&)>& onRound = {});

} // namespace tangible
