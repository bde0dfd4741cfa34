#include "core/markov/chain/rewards.h"

#include "core/markov/chain/reward_sums.h"

#include <cmath>

namespace tangible {
namespace {

void addScaled(std::vector<double>& sum, const std::vector<double>& part, double weight) {
    sum.resize(std::max(sum.size(), part.size()));
    for (std::size_t i = 0; i < part.size(); ++i)
        sum[i] += weight * part[i];
}

} // namespace

Figures::Figures(const CompiledNet& net)
    : throughput(net.transitions.size()), inProgress(net.transitions.size()), resourceUse(net.resources.size()),
      meanTokens(net.places.size()), terms(net.terms.size()), termMagnitudes(net.terms.size()) {}

void Figures::add(const Figures& other, double weight) {
    addScaled(throughput, other.throughput, weight);
    addScaled(inProgress, other.inProgress, weight);
    addScaled(meanTokens, other.meanTokens, weight);
    addScaled(terms, other.terms, weight);
    addScaled(termMagnitudes, other.termMagnitudes, weight);
    tokenDistributions.resize(std::max(tokenDistributions.size(), other.tokenDistributions.size()));
    for (std::size_t p = 0; p < other.tokenDistributions.size(); ++p)
        addScaled(tokenDistributions[p], other.tokenDistributions[p], weight);
}

void Figures::finish(const CompiledNet& net) {
    resourceUse.assign(net.resources.size(), 0);
    for (std::size_t t = 0; t < net.transitions.size(); ++t)
        for (const std::uint32_t resource : net.transitions[t].resources)
            resourceUse[resource] += inProgress[t];
    for (std::size_t i = 0; i < net.terms.size(); ++i) {
        const MeasureTerm& term = net.terms[i];
        if (term.kind != MeasureTerm::Kind::Mean)
            terms[i] = termMagnitudes[i] = (term.kind == MeasureTerm::Kind::Throughput   ? throughput
                                            : term.kind == MeasureTerm::Kind::InProgress ? inProgress
                                                                                         : resourceUse)[term.index];
    }
    measures = evaluateMeasures(net, terms);
}

Result<Done> addMarkingRewards(const CompiledNet& net, const StateStore& states, std::span<const double> weights,
                               std::span<const StateIndex> subset, TokenDistributions distributions, unsigned threads,
                               Figures& figures) {
    const auto sums = sumMarkingRewards(net, states, weights, RewardScope::among(subset, distributions, threads));
    if (!sums)
        return sums.errors();
    figures.add(figuresOf(net, *sums), 1);
    return Done{};
}

Result<Figures> evaluateRewards(const CompiledNet& net, const MarkovModel& model, std::span<const double> weights,
                                std::span<const StateIndex> subset, TokenDistributions distributions,
                                unsigned threads) {
    const auto sums = sumRewards(net, model, weights, RewardScope::among(subset, distributions, threads));
    return sums ? Result(figuresOf(net, *sums)) : sums.errors();
}

} // namespace tangible
