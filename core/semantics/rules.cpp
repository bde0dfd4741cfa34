#include "core/semantics/phase/phase_rule.h"
#include "core/semantics/race_rule.h"
#include "core/semantics/timed/timed_rule.h"

namespace tangible {

Result<std::unique_ptr<SuccessorRule>> makeRule(const CompiledNet& net, Purpose purpose) {
    if (net.semantics != Semantics::Race)
        return makeTimedRule(net, purpose);
    const bool memoryless =
        std::all_of(net.transitions.begin(), net.transitions.end(), [](const CompiledTransition& t) {
            return t.isImmediate() || t.kind == TransitionKind::Exponential;
        });
    if (memoryless || purpose == Purpose::Reachability)
        return makeRaceRule(net, purpose);
    return makePhaseRule(net);
}

} // namespace tangible
