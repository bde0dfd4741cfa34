#pragma once

#include "core/simulation/simulation_context.h"

namespace tangible {

/// Counts firings over many short runs, to tell which transitions can fire and have hardly done so.
class SeldomFirings {
public:
    explicit SeldomFirings(const SimulationContext& context);

    /// Adds a run. Different groups may do so at the same time.
    void add(std::size_t group, const Totals& run) { addTo(m_groups[group], run); }
    /// Says that a transition can fire, whether or not it is ever seen to.
    void expect(TransitionIndex transition) { m_expected[transition] = true; }

    /// Names them. Nothing if there are none.
    [[nodiscard]] std::optional<Diagnostic> warning() const;

private:
    const CompiledNet& m_net;
    std::vector<Totals> m_groups;
    std::vector<bool> m_expected;
};

} // namespace tangible
