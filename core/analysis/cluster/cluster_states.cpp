#include "core/analysis/behaviour/behaviour_findings.h"
#include "core/analysis/cluster/cluster_run.h"
#include "core/distributed/recurrent_classes.h"
#include "core/semantics/timed/timed_rule.h"

namespace tangible {
namespace {

StateCounts totalCounts(const ClusterRun& run, const Region& region) {
    StateCounts counts = region.counts;
    counts.measureTokens(region.states, run.net.places.size(), 1);
    for (std::uint64_t* count :
         {&counts.tangible, &counts.vanishing, &counts.edges, &counts.deadlocks, &counts.initialStates})
        *count = run.ranks.total(*count);
    run.ranks.reduce(std::span(counts.placeBounds), [](TokenCount a, TokenCount b) { return std::max(a, b); });
    counts.mostTokensInMarking = std::ranges::max(run.ranks.fromEach(counts.mostTokensInMarking));
    return counts;
}

/// On rank 0, in the order of their token counts.
std::vector<Pointer> someDeadMarkings(const ClusterRun& run, const PartitionedModel& model) {
    const std::size_t places = run.net.places.size();
    std::vector<TokenCount> tokens;
    for (StateIndex state = 0, listed = 0; state < model.chain.size() && listed < mostDeadMarkingsListed; ++state) {
        if (!model.isDead(state))
            continue;
        const Marking marking = model.rest.states->marking(state, places);
        tokens.insert(tokens.end(), marking.begin(), marking.end());
        tokens.push_back(0); // So that a net without places has an entry too.
        ++listed;
    }
    tokens = run.ranks.gather(tokens);
    std::vector<Pointer> dead;
    for (std::size_t at = 0; at < tokens.size(); at += places + 1)
        dead.push_back({.marking = Marking(&tokens[at], &tokens[at + places])});
    std::ranges::sort(dead, std::less<>(), &Pointer::marking);
    dead.resize(std::min(dead.size(), mostDeadMarkingsListed));
    return dead;
}

Result<Findings> partitionedBehaviour(const ClusterRun& run, const StateCounts& counts, const PartitionedModel& model) {
    const auto classes = findRecurrentClasses(model, run.job);
    if (!classes)
        return classes.errors();
    ClassFirings firings = countFirings(model, *classes, run.net.transitions.size());
    Behaviour behaviour{.live = counts.deadlocks == 0,
                        .reversible = classes->isIrreducible,
                        .terminalComponents = classes->sizes.size(),
                        .homeStates = classes->sizes.size() == 1 ? classes->sizes[0] : 0,
                        .deadMarkings = someDeadMarkings(run, model)};
    if (!run.ranks.leads())
        return Findings();
    for (const TransitionIndex t : startsBeforeFirstState(run.net, model.rest.states->layout()))
        firings.ever[t] = 1;
    for (std::size_t t = 0; t < run.net.transitions.size(); ++t) {
        const bool isLive = firings.classes[t] == classes->sizes.size();
        behaviour.transitions.push_back({isLive                 ? Liveness::Live
                                         : firings.ever[t] != 0 ? Liveness::Losable
                                                                : Liveness::Dead});
        behaviour.live = behaviour.live && isLive;
    }
    return behaviourFindings(run.net, counts, behaviour);
}

Result<Findings> statesOnLeader(const ClusterRun& run) {
    auto findings = run.ranks.leads() ? findAnalysis("states")->run(run.net, run.request, run.job) : Findings();
    if (auto failure = run.ranks.firstFailureOf(findings))
        return *failure;
    return findings;
}

} // namespace

Result<Findings> statesOnRanks(ClusterRun& run) {
    for (const char* flag : {"conflicts", "markings", "probabilities", "coverability"}) {
        if (!run.request.has(flag))
            continue;
        auto findings = statesOnLeader(run);
        if (findings)
            findings->warnings.push_back(
                warning(msg("--%1 needs the whole graph in one place, so rank 0 worked alone.", flag)));
        return findings;
    }
    const auto rule = makeRule(run.net, Purpose::Reachability);
    if (!rule)
        return rule.errors();
    const bool countOnly = run.request.has("count-only");
    EdgeLog log(run.ranks.count(), EdgeLog::Weights::Ignore);
    auto region = run.explore(**rule, countOnly ? nullptr : &log);
    if (!region)
        return region.errors();
    const StateCounts counts = totalCounts(run, *region);
    // Shortest traces need the graph in one place. Making a small one again is quicker than sending it.
    if (!countOnly && counts.states() <= run.gathering.upTo)
        if (auto findings = statesOnLeader(run); findings || findings.error().status != Status::LimitReached)
            return findings;
    run.report.stayedPartitioned = true;
    if (countOnly)
        return countFindings(run.net, counts);
    const auto model = std::move(log).finish(std::move(region->states), std::move(region->initial), run.ranks, run.job);
    if (!model)
        return model.errors();
    return partitionedBehaviour(run, counts, *model);
}

} // namespace tangible
