#include "core/engines/regenerative/regenerative_engine.h"

#include "core/engines/regenerative/renewal.h"
#include "core/engines/stored/long_run_answer.h"
#include "core/markov/regenerative/renewal_process.h"
#include "core/semantics/phase/phase_rule.h"

#include <algorithm>

namespace tangible {
namespace {

bool takesTime(RenewalRole role) {
    return role == RenewalRole::Markovian || role == RenewalRole::Running;
}

/// Leaves out of the answer the states that take no time.
void keepLastingStates(const RenewalLongRun& solved, LongRunAnswer& answer) {
    const StateStore& all = *answer.states;
    auto states = std::make_shared<StateStore>(all.layout());
    states->resize(static_cast<std::size_t>(std::ranges::count_if(solved.roles, takesTime)));
    std::vector<double> probability;
    for (std::size_t state = 0; state < all.size(); ++state)
        if (takesTime(solved.roles[state])) {
            std::copy_n(all.state(state), all.layout().words(), states->state(probability.size()));
            probability.push_back((*answer.probability)[state]);
        }
    answer.tangible = probability.size();
    answer.states = std::move(states);
    answer.probability = std::make_shared<const std::vector<double>>(std::move(probability));
    for (std::size_t i = 0; i < answer.classes.size(); ++i) {
        const auto members = solved.longRun.components->members(solved.longRun.classes[i].component);
        const auto lasting = std::ranges::count_if(members, [&](StateIndex s) { return takesTime(solved.roles[s]); });
        answer.classes[i].states = members.empty() ? answer.tangible : static_cast<std::size_t>(lasting);
    }
}

Result<LongRunAnswer> answerByRenewal(const CompiledNet& net, const MarkovModel& model,
                                      TokenDistributions distributions, const Accuracy& accuracy, const Job& job) {
    /// A long tail costs little in a small chain.
    constexpr std::size_t fewStates = 20'000;
    constexpr double shallowCut = 1e-60;
    const double cut = accuracy.rareStates || model.chain.size() <= fewStates ? deepPoissonCut : shallowCut;
    const auto solved = solveRenewalProcess(net, model, accuracy.tolerance, cut, job);
    if (!solved)
        return solved.errors();
    // A due state's weight is a flow: it counts firings, but no time.
    std::vector<double> time(model.chain.size());
    const auto sum = [&](std::span<const double> weights, const RewardScope& scope) {
        for (std::size_t i = 0; i < (scope.subset ? scope.subset->size() : time.size()); ++i) {
            const std::size_t state = scope.subset ? (*scope.subset)[i] : i;
            time[state] = takesTime(solved->roles[state]) ? weights[state] : 0;
        }
        auto sums = sumMarkingRewards(net, *model.states, time, scope);
        if (sums)
            sumCounters(net, model, weights, scope, *sums);
        return sums;
    };
    auto answer = answerOf(net, model, solved->longRun, distributions, sum, job);
    if (answer) {
        answer->residual = solved->residual;
        keepLastingStates(*solved, *answer);
    }
    return answer;
}

} // namespace

bool RegenerativeEngine::answers(const CompiledNet& net, Question question) const {
    return question == Question::LongRun && needsRenewal(net);
}

Result<Attempt<LongRunAnswer>> RegenerativeEngine::longRun(const CompiledNet& net, TokenDistributions distributions,
                                                           const Job& job) {
    auto built = buildMarkovModel(net, **makeRenewalRule(net), job);
    if (!built)
        return built.errors();
    return Attempt<LongRunAnswer>([model = std::move(*built), &net, distributions, &job](const Accuracy& accuracy) {
        return answerByRenewal(net, model, distributions, accuracy, job);
    });
}

} // namespace tangible
