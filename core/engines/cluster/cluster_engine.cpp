#include "core/engines/cluster/cluster_engine.h"

#include "core/distributed/partitioned_long_run.h"
#include "core/distributed/partitioned_rewards.h"
#include "core/engines/regenerative/renewal.h"
#include "core/engines/steady_state.h"
#include "core/engines/stored/long_run_answer.h"
#include "core/markov/chain/tangible_rule.h"

#include <numeric>

namespace tangible {
namespace {

Result<Done> addPartitionedClasses(const CompiledNet& net, const PartitionedModel& model,
                                   const RecurrentClasses& classes, const PartitionedLongRun& longRun,
                                   LongRunAnswer& answer) {
    const std::vector<ClassExample> examples = exampleOfEachClass(model, classes, net.places.size());
    std::vector<std::size_t> order(examples.size());
    std::iota(order.begin(), order.end(), 0);
    // Probabilities are rounded first, so that rounding errors do not order classes that are equally likely.
    std::ranges::sort(order, {}, [&](std::size_t index) {
        return std::tuple(-static_cast<float>(longRun.classProbability[index]), ~classes.sizes[index],
                          examples[index].key);
    });
    const ErrorBound weakest{0, 0, answer.rewards.bound.guarantee};
    for (const std::size_t index : order)
        answer.classes.push_back({{longRun.classProbability[index], eitherOf(longRun.ofClasses, weakest)},
                                  classes.sizes[index],
                                  examples[index].marking,
                                  examples[index].isDead});
    if (order.size() == 1)
        return Done{};
    const auto members = classes.members(model.chain.size());
    const PartitionedRewards rewards(net, model);
    for (std::size_t i = 0; i < std::min(order.size(), SteadyState::classesWithFigures); ++i) {
        auto sums = rewards.sums(longRun.withinClass, members[order[i]], TokenDistributions::Skip);
        if (!sums)
            return sums.errors();
        answer.classes[i].rewards = {std::move(*sums), eitherOf(longRun.method.bound, weakest)};
    }
    return Done{};
}

Result<LongRunAnswer> partitionedAnswer(const CompiledNet& net, const PartitionedModel& model,
                                        const RecurrentClasses& classes, const PartitionedLongRun& longRun,
                                        TokenDistributions distributions) {
    std::vector<double> overall = longRun.withinClass;
    ErrorBound bound = longRun.method.bound;
    if (classes.sizes.size() > 1) {
        for (std::size_t slot = 0; slot < overall.size(); ++slot)
            if (classes.of(slot) != RecurrentClasses::transient)
                overall[slot] =
                    std::max(overall[slot] * longRun.classProbability[classes.of(slot)], leastPossibleWeight);
        const double floors = 2 * leastPossibleWeight * static_cast<double>(model.chain.numbering.total());
        bound = combined(combined(bound, longRun.ofClasses), {afterRoundings(1), floors});
    }
    auto sums = PartitionedRewards(net, model).sums(overall, std::nullopt, distributions);
    if (!sums)
        return sums.errors();
    MarkovModel share = model.rest;
    share.chain = model.chain.own;
    LongRunAnswer answer{.rewards = {std::move(*sums), boundFor(share, bound)},
                         .tangible = model.chain.numbering.total(),
                         .residual = model.chain.ranks->maxOf(flowResidual(model.chain.own, overall)),
                         .method = longRun.method};
    if (const auto added = addPartitionedClasses(net, model, classes, longRun, answer); !added)
        return added.errors();
    return answer;
}

} // namespace

bool ClusterEngine::answers(const CompiledNet& net, Question question) const {
    return question == Question::LongRun && !needsRenewal(net);
}

Result<Done> ClusterEngine::admit(const CompiledNet& net, const Job& job, Diagnostics& warnings) {
    if (auto failure = m_ranks.firstFailureOf(m_ranks.leads() ? Engine::admit(net, job, warnings) : Done{}))
        return *failure;
    return Done{};
}

Result<Attempt<LongRunAnswer>> ClusterEngine::longRun(const CompiledNet& net, TokenDistributions distributions,
                                                      const Job& job) {
    const auto rule = makeRule(net, Purpose::LongRun);
    EdgeLog log(m_ranks.count(), EdgeLog::Weights::Keep);
    auto region = rule ? m_explore(*withoutVanishingStates(net, **rule), &log) : rule.errors();
    auto built = region ? std::move(log).finish(std::move(region->states), std::move(region->initial), m_ranks, job)
                        : region.errors();
    auto found = built ? findRecurrentClasses(*built, job) : built.errors();
    if (!found)
        return found.errors();
    return Attempt<LongRunAnswer>([this, model = std::move(*built), classes = std::move(*found), &net, distributions,
                                   &job](const Accuracy& accuracy) -> Result<LongRunAnswer> {
        const auto longRun = solvePartitionedLongRun(model, classes, {accuracy.tolerance, m_gathering}, job);
        if (!longRun)
            return longRun.errors();
        m_stayedPartitioned = longRun->stayedPartitioned;
        return partitionedAnswer(net, model, classes, *longRun, distributions);
    });
}

} // namespace tangible
