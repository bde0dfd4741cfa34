#pragma once

#include "core/semantics/timed/timed_state.h"

#include <memory>
#include <string>
#include <vector>

namespace tangible {

/// A net's delays as exact clocks, or its rates under `m-timed`. The tick is the longest span that divides every
/// constant delay, so most nets need only small whole numbers. Immutable.
class Durations {
public:
    /// `net` must outlive it. Throws `TimedFault` for a constant delay that no clock can hold.
    explicit Durations(const CompiledNet& net);

    /// Whether the transition's delay or rate depends on the marking.
    [[nodiscard]] bool varies(TransitionIndex transition) const { return m_varies[transition] != 0; }
    [[nodiscard]] const FiringClock& constant(TransitionIndex transition) const { return m_constant[transition]; }
    /// The clock of a firing whose transition `varies`. Slow; throws `TimedFault`.
    [[nodiscard]] FiringClock read(TransitionIndex transition, const TokenCount* marking) const;

    [[nodiscard]] double timeOf(const FiringClock& clock) const {
        return m_tick * static_cast<double>(clock.ticks) / static_cast<double>(clock.per);
    }
    /// Under `m-timed`, the rate at which each of the firings ends.
    [[nodiscard]] double rateOf(const Firings& firings) const;

    /// The error for a clock that has run out of digits.
    [[nodiscard]] Diagnostic overflow(TransitionIndex transition) const;

private:
    struct Formulas;

    const CompiledNet* m_net;
    std::shared_ptr<const Formulas> m_formulas;
    std::vector<std::uint8_t> m_varies;
    std::vector<FiringClock> m_constant;
    double m_tick = 1;
};

/// The error for a delay, rate or weight, named by its `key`, that is negative or undefined in a marking.
[[nodiscard]] Diagnostic badTimedValue(const CompiledNet& net, TransitionIndex transition, const std::string& key,
                                       double value, const TokenCount* marking);

} // namespace tangible
