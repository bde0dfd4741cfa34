#include "core/analysis/model/reduce_net.h"

#include "core/markov/chain/markov_model.h"
#include "core/transform/reduction/reduction.h"

namespace tangible {
namespace {

Result<std::vector<Marking>> tangibleMarkings(const CompiledNet& net, const Job& job) {
    constexpr std::uint64_t usualLimit = 300'000;
    Limits limits = job.limits();
    limits.maxStates = limits.maxStates == 0 ? usualLimit : limits.maxStates;
    std::stop_source stop;
    const Job bounded(limits, stop.get_token(), [&](const Progress& progress) {
        job.report(progress);
        if (job.interruption())
            stop.request_stop();
    });
    const auto model = buildMarkovModel(net, Purpose::OverTime, bounded);
    if (!model)
        return model.errors();
    if (auto fault = job.overMemory(model->states->size() * (64 + sizeof(TokenCount) * net.places.size())))
        return *fault;
    std::vector<Marking> markings;
    for (std::size_t state = 0; state < model->states->size(); ++state)
        markings.push_back(model->states->marking(state, net.places.size()));
    return markings;
}

} // namespace

Result<DerivedNet> reduceNet(const CompiledNet& net, ReductionBasis basis, const Job& job) {
    if (auto obstacle = obstacleToReduction(net))
        return *obstacle;
    if (std::ranges::none_of(net.transitions, &CompiledTransition::isImmediate))
        return Diagnostic{Status::NotApplicable, msg("The net has no immediate transitions, so it is an SPN already.")};
    if (basis == ReductionBasis::StructureFirst) {
        auto reduced = reduceByStructure(net, Patience::InProportion, job);
        if (reduced || reduced.error().status != Status::NotApplicable)
            return reduced;
    }
    const auto markings = tangibleMarkings(net, job);
    if (auto interruption = job.interruption())
        return *interruption;
    if (markings)
        return reduceByMarkings(net, *markings, job);
    if (basis == ReductionBasis::Markings || markings.error().status == Status::BadInput)
        return markings.errors();
    return reduceByStructure(net, Patience::ToTheLimits, job);
}

} // namespace tangible
