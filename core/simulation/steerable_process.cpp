#include "core/simulation/steerable_process.h"

namespace tangible {

std::optional<Diagnostic> SteerableProcess::checkCondition(const CompiledNet& net, const StateFacts& state) {
    const auto holds = m_condition->holds(state);
    if (!holds)
        return badInput(msg("The condition is undefined in the marking (%1). Look for a division by zero.",
                            describeMarking(net, state.marking)));
    if (*holds)
        m_arrival = state.tangible ? Arrival::InTangibleState : Arrival::InVanishingState;
    return std::nullopt;
}

} // namespace tangible
