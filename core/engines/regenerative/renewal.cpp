#include "core/engines/regenerative/renewal.h"

#include "core/analysis/solve/chain_analysis.h"
#include "core/markov/regenerative/renewal_process.h"
#include "core/semantics/phase/phase_rule.h"

namespace tangible {
namespace {

bool takesTime(RenewalRole role) {
    return role == RenewalRole::Markovian || role == RenewalRole::Running;
}

/// Weights of the model's states: for the throughputs, and without those of the states that take no time.
struct RenewalWeights {
    std::vector<double> flow;
    std::vector<double> time;

    RenewalWeights(std::vector<double> weights, const std::vector<RenewalRole>& roles)
        : flow(std::move(weights)), time(flow) {
        for (std::size_t state = 0; state < time.size(); ++state)
            time[state] = takesTime(roles[state]) ? time[state] : 0;
    }

    [[nodiscard]] Result<Figures> figures(const CompiledNet& net, const MarkovModel& model,
                                          std::span<const StateIndex> subset, TokenDistributions distributions,
                                          unsigned threads) const {
        const auto ofFlow = evaluateRewards(net, model, flow, subset, TokenDistributions::Skip, threads);
        if (!ofFlow)
            return ofFlow;
        Figures result(net);
        if (auto added = addMarkingRewards(net, *model.states, time, subset, distributions, threads, result); !added)
            return added.errors();
        result.throughput = ofFlow->throughput;
        result.finish(net);
        return result;
    }
};

void keepLastingStates(const StateStore& all, const std::vector<RenewalRole>& roles, const std::vector<double>& time,
                       SteadyState& solution) {
    auto states = std::make_shared<StateStore>(all.layout());
    states->resize(static_cast<std::size_t>(std::ranges::count_if(roles, takesTime)));
    std::vector<double> probability;
    for (std::size_t state = 0; state < all.size(); ++state)
        if (takesTime(roles[state])) {
            std::copy_n(all.state(state), all.layout().words(), states->state(probability.size()));
            probability.push_back(time[state]);
        }
    solution.tangible = probability.size();
    solution.states = std::move(states);
    solution.probability = std::make_shared<const std::vector<double>>(std::move(probability));
}

Result<Done> describeRenewalClasses(const CompiledNet& net, const MarkovModel& model, const RenewalLongRun& solved,
                                    unsigned threads, SteadyState& solution) {
    constexpr std::size_t mostWithFigures = 100;
    const RenewalWeights within(solved.longRun.withinClass, solved.roles);
    for (const LongRun::Class& recurrent : solved.longRun.classes) {
        const auto members = solved.longRun.components->members(recurrent.component);
        const auto lasting = std::ranges::count_if(members, [&](StateIndex s) { return takesTime(solved.roles[s]); });
        const StateIndex first = members.empty() ? 0 : members[0];
        const StateTallies& tallies = *model.tallies;
        const bool tallied = !tallies.first.empty() && tallies.first[first] != tallies.first[first + 1];
        SteadyState::RecurrentClass described{
            recurrent.probability, members.empty() ? solution.tangible : static_cast<std::size_t>(lasting),
            model.states->marking(first, net.places.size()), model.chain.exitRates()[first] == 0 && !tallied};
        if (solution.classes.size() < mostWithFigures) {
            auto own = within.figures(net, model, members, TokenDistributions::Skip, threads);
            if (!own)
                return own.errors();
            described.figures = std::move(*own);
        }
        solution.classes.push_back(std::move(described));
    }
    return Done{};
}

} // namespace

bool needsRenewal(const CompiledNet& net) {
    return net.semantics == Semantics::Race && std::ranges::any_of(net.transitions, [](const CompiledTransition& t) {
               return t.kind == TransitionKind::Deterministic;
           });
}

Result<SteadyState> solveRenewal(const CompiledNet& net, const SteadyStateOptions& options, const Job& job) {
    Diagnostics warnings;
    if (const auto checked = checkChoices(net, job, warnings); !checked)
        return checked.errors();
    const auto model = buildMarkovModel(net, **makeRenewalRule(net), job);
    if (!model)
        return model.errors();
    const auto solved = solveRenewalProcess(net, *model, options.tolerance, job);
    if (!solved)
        return solved.errors();

    const unsigned threads = job.limits().threads;
    const RenewalWeights overall(solved->longRun.overall(), solved->roles);
    auto figures = overall.figures(
        net, *model, {}, options.distributions ? TokenDistributions::Find : TokenDistributions::Skip, threads);
    if (!figures)
        return figures.errors();
    SteadyState solution{.figures = std::move(*figures),
                         .residual = solved->residual,
                         .tolerance = options.tolerance,
                         .method = solved->longRun.method,
                         .warnings = std::move(warnings)};
    keepLastingStates(*model->states, solved->roles, overall.time, solution);
    if (const auto described = describeRenewalClasses(net, *model, *solved, threads, solution); !described)
        return described.errors();
    const auto errors = measureErrors(net, solution.figures, std::max(solution.method.error, 1e-14));
    for (Diagnostic& ofMeasure : settleMeasures(net, errors, options.tolerance, solution.figures))
        solution.warnings.push_back(std::move(ofMeasure));
    return solution;
}

} // namespace tangible
