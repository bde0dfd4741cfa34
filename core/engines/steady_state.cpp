#include "core/engines/steady_state.h"

#include "core/engines/questions.h"

#include <typeinfo>

namespace tangible {

Result<SteadyState> SteadyStateSolver::solve(const CompiledNet& net, const SteadyStateOptions& options,
                                             const Job& job) {
    const Engine* chosen = chooseEngine(net, Question::LongRun);
    if (!chosen)
        return noEngineAnswers();
    const Engine* last = m_engine.get();
    const std::shared_ptr<Engine> engine = (last && typeid(*last) == typeid(*chosen) ? last : chosen)->clone();
    m_engine = engine;
    return askLongRun(*engine, net, options, job);
}

} // namespace tangible
