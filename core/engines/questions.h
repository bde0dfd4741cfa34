#pragma once

#include "core/engines/engine.h"
#include "core/engines/steady_state.h"
#include "core/results/long_results.h"

namespace tangible {

// The way from a question to its figures, which is the same for every engine: admit the net, make an attempt, finish
// it, and make a closer one if some figure needs that.

[[nodiscard]] Result<SteadyState> askLongRun(Engine& engine, const CompiledNet& net, const SteadyStateOptions& options,
                                             const Job& job);

struct TransientFigures {
    std::vector<MeasuredQuantity> quantities{}; ///< Which figures each time has.
    PackedValues instant{};                     ///< Time by time.
    PackedValues averaged{};                    ///< The same for the last times, which the interval has reached.
    std::size_t tangible = 0;
    TransientMethod method{};
    Guarantee guarantee = Guarantee::Proved;
    Diagnostics warnings{};
};

[[nodiscard]] Result<TransientFigures> askTransient(const CompiledNet& net, const TransientQuestion& question,
                                                    double tolerance, const Job& job);

/// The figures of a `PassageAnswer`.
struct PassageTime {
    MeasuredValue probability{};
    std::optional<MeasuredValue> mean{};
    std::vector<std::pair<MeasuredValue, Marking>> ends{};
    std::size_t endCount = 0;
    std::size_t tangible = 0;
    std::optional<Marking> fleetingEnd{};
    std::vector<double> times{};
    std::vector<MeasuredValue> byThen{};
    TransientMethod method{};
    Guarantee guarantee = Guarantee::Proved;
    Diagnostics warnings{};
};

/// `times` ascend, and may be none.
[[nodiscard]] Result<PassageTime> askPassage(const CompiledNet& net, const StateCondition& until,
                                             const std::vector<double>& times, double tolerance, const Job& job);

} // namespace tangible
