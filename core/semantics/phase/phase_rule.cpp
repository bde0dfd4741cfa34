#include "core/semantics/phase/phase_rule.h"

namespace tangible {

Result<std::unique_ptr<SuccessorRule>> makePhaseRule(const CompiledNet& /*net*/) {
    return Diagnostic{Status::NotApplicable,
                      msg("The net has delays that are not exponential, so it has no Markov chain.")};
}

} // namespace tangible
