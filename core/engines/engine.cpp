#include "core/engines/engine.h"

#include "core/engines/choices.h"

namespace tangible {

Diagnostic noEngineAnswers() {
    return {Status::NotApplicable, msg("No exact method answers this for such a net. Use simulation instead.")};
}

Result<Done> Engine::admit(const CompiledNet& net, const Job& job, Diagnostics& warnings) {
    return checkChoices(net, job, warnings);
}

Result<Attempt<LongRunAnswer>> Engine::longRun(const CompiledNet&, TokenDistributions, const Job&) {
    return noEngineAnswers();
}

Result<Attempt<TransientAnswer>> Engine::transient(const CompiledNet&, const TransientQuestion&, const Job&) {
    return noEngineAnswers();
}

Result<Attempt<PassageAnswer>> Engine::passage(const CompiledNet&, const StateCondition&, const std::vector<double>&,
                                               const Job&) {
    return noEngineAnswers();
}

Result<Gradient> Engine::gradient(const CompiledNet&, const std::vector<double>&, const Job&) {
    return noEngineAnswers();
}

} // namespace tangible
