#include "core/engines/stored/long_run_answer.h"

#include "core/engines/steady_state.h"

namespace tangible {

ErrorBound boundFor(const MarkovModel& model, ErrorBound bound) {
    if (model.hasRatesOutOfRange())
        bound.guarantee = std::max(bound.guarantee, Guarantee::Estimated);
    return bound;
}

Result<LongRunAnswer> answerOf(const CompiledNet& net, const MarkovModel& model, const LongRun& longRun,
                               TokenDistributions distributions, const RewardSummer& sum, const Job& job) {
    const unsigned threads = job.limits().threads;
    const bool hasSeveral = longRun.classes.size() > 1;
    LongRunAnswer answer{.tangible = model.chain.size(),
                         .method = longRun.method,
                         .states = model.states,
                         .probability = std::make_shared<const std::vector<double>>(longRun.overall())};
    auto overall = sum(*answer.probability, {.distributions = distributions, .threads = threads});
    if (!overall)
        return overall.errors();
    answer.rewards = {std::move(*overall), boundFor(model, longRun.overallBound())};
    const Guarantee guarantee = answer.rewards.bound.guarantee;
    const ErrorBound ofClass = eitherOf(hasSeveral ? longRun.ofClasses : ErrorBound(), {0, 0, guarantee});

    for (const LongRun::Class& recurrent : longRun.classes) {
        const auto members = longRun.components->members(recurrent.component);
        const StateIndex first = members.empty() ? 0 : members[0];
        LongRunAnswer::Class described{{recurrent.probability, ofClass},
                                       members.empty() ? answer.tangible : members.size(),
                                       model.states->marking(first, net.places.size()),
                                       model.isDead(first)};
        if (hasSeveral && answer.classes.size() < SteadyState::classesWithFigures) {
            auto own = sum(longRun.withinClass, RewardScope::among(members, TokenDistributions::Skip, threads));
            if (!own)
                return own.errors();
            described.rewards = {std::move(*own), eitherOf(longRun.method.bound, {0, 0, guarantee})};
        }
        answer.classes.push_back(std::move(described));
    }
    return answer;
}

} // namespace tangible
