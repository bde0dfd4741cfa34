#include "core/analysis/cluster/cluster_run.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/distributed/partitioned_long_run.h"
#include "core/distributed/partitioned_rewards.h"
#include "core/engines/regenerative/renewal.h"
#include "core/markov/chain/tangible_rule.h"

#include <spdlog/spdlog.h>

#include <numeric>
#include <tuple>

namespace tangible {
namespace {

Result<std::vector<SteadyState::RecurrentClass>> describeClasses(const ClusterRun& run, const PartitionedModel& model,
                                                                 const RecurrentClasses& classes,
                                                                 const PartitionedLongRun& longRun) {
    const std::vector<ClassExample> examples = exampleOfEachClass(model, classes, run.net.places.size());
    std::vector<std::size_t> order(examples.size());
    std::iota(order.begin(), order.end(), 0);
    // Probabilities are rounded first, so that rounding errors do not order classes that are equally likely.
    std::ranges::sort(order, {}, [&](std::size_t index) {
        return std::tuple(-static_cast<float>(longRun.classProbability[index]), ~classes.sizes[index],
                          examples[index].key);
    });
    std::vector<SteadyState::RecurrentClass> described;
    for (const std::size_t index : order)
        described.push_back(
            {longRun.classProbability[index], classes.sizes[index], examples[index].marking, examples[index].isDead});
    if (order.size() == 1)
        return described;
    const auto members = classes.members(model.chain.size());
    const PartitionedRewards rewards(run.net, model);
    for (std::size_t i = 0; i < std::min(order.size(), SteadyState::classesWithFigures); ++i) {
        auto figures = rewards.ofStates(longRun.withinClass, members[order[i]]);
        if (!figures)
            return figures.errors();
        described[i].figures = std::move(*figures);
    }
    return described;
}

Result<SteadyState> describePartitioned(const ClusterRun& run, const PartitionedModel& model,
                                        const RecurrentClasses& classes, PartitionedLongRun longRun, double tolerance) {
    auto described = describeClasses(run, model, classes, longRun);
    if (!described)
        return described.errors();
    std::vector<double> overall = std::move(longRun.withinClass);
    for (std::size_t slot = 0; slot < overall.size(); ++slot)
        if (classes.of(slot) != RecurrentClasses::transient)
            overall[slot] *= longRun.classProbability[classes.of(slot)];
    auto figures =
        PartitionedRewards(run.net, model)
            .ofAll(overall, run.request.has("distributions") ? TokenDistributions::Find : TokenDistributions::Skip);
    if (!figures)
        return figures.errors();
    if (described->size() == 1)
        described->front().figures.emplace(*figures).tokenDistributions.clear();
    return SteadyState{.figures = std::move(*figures),
                       .classes = std::move(*described),
                       .tangible = model.chain.numbering.total(),
                       .residual = run.ranks.maxOf(flowResidual(model.chain.own, overall)),
                       .tolerance = tolerance,
                       .method = longRun.method};
}

Result<PartitionedModel> buildPartitionedModel(ClusterRun& run) {
    const auto rule = makeRule(run.net, Purpose::LongRun);
    if (!rule)
        return rule.errors();
    EdgeLog log(run.ranks.count(), EdgeLog::Weights::Keep);
    auto region = run.explore(*withoutVanishingStates(run.net, **rule), &log);
    if (!region)
        return region.errors();
    return std::move(log).finish(std::move(region->states), std::move(region->initial), run.ranks, run.job);
}

Result<SteadyState> partitionedSteadyState(ClusterRun& run, double tolerance) {
    Diagnostics warnings;
    if (auto failure = run.ranks.firstFailureOf(run.ranks.leads() ? checkChoices(run.net, run.job, warnings) : Done{}))
        return *failure;
    const auto model = buildPartitionedModel(run);
    if (!model)
        return model.errors();
    const auto classes = findRecurrentClasses(*model, run.job);
    if (!classes)
        return classes.errors();
    auto solution = solveForMeasures(run.net, tolerance, [&](double closeness) -> Result<SteadyState> {
        auto longRun = solvePartitionedLongRun(*model, *classes, {closeness, run.gathering}, run.job);
        if (!longRun)
            return longRun.errors();
        spdlog::debug("solved in {} sweeps", longRun->method.sweeps);
        run.report.stayedPartitioned = longRun->stayedPartitioned;
        return describePartitioned(run, *model, *classes, std::move(*longRun), tolerance);
    });
    if (solution)
        solution->warnings.insert(solution->warnings.begin(), warnings.begin(), warnings.end());
    return solution;
}

Result<SteadyState> renewalOnLeader(const ClusterRun& run, double tolerance) {
    if (!run.ranks.leads())
        return SteadyState();
    auto solution = solveRenewal(run.net, {tolerance, run.request.has("distributions")}, run.job);
    if (solution)
        solution->warnings.push_back(warning(
            msg("Fixed delays under the race semantics cannot be solved across ranks, so rank 0 worked alone.")));
    return solution;
}

} // namespace

Result<Findings> solveOnRanks(ClusterRun& run) {
    const auto tolerance = toleranceOf(run.request);
    if (!tolerance)
        return tolerance.errors();
    const auto solution =
        needsRenewal(run.net) ? renewalOnLeader(run, *tolerance) : partitionedSteadyState(run, *tolerance);
    if (auto failure = run.ranks.firstFailureOf(solution))
        return *failure;
    if (!run.ranks.leads())
        return Findings();
    for (const SteadyState::RecurrentClass& recurrent : solution->classes)
        run.report.classMarkings.push_back(recurrent.example);
    return findingsOf(run.net, *solution);
}

} // namespace tangible
