#include "core/markov/chain/markov_model.h"

#include "core/markov/chain/chain_recorder.h"
#include "core/markov/chain/tangible_rule.h"

#include <cmath>
#include <tuple>

namespace tangible {
namespace {

/// Whether the two behave alike but for the size of a constant rate.
bool sameButForRate(const CompiledTransition& a, const CompiledTransition& b) {
    const auto shape = [](const CompiledTransition& t) {
        return std::tie(t.kind, t.links, t.guard, t.weight, t.priority, t.servers);
    };
    const auto sameArc = [](const VariableArc& x, const VariableArc& y) {
        return x.place == y.place && x.role == y.role && x.multiplicity == y.multiplicity;
    };
    const auto isPositiveConstant = [](const CompiledExpression& rate) {
        return rate.isConstant() && rate.constant() > 0;
    };
    return (a.isImmediate() || a.kind == TransitionKind::Exponential) && shape(a) == shape(b) &&
           std::equal(a.variableArcs.begin(), a.variableArcs.end(), b.variableArcs.begin(), b.variableArcs.end(),
                      sameArc) &&
           (a.rate == b.rate || (isPositiveConstant(a.rate) && isPositiveConstant(b.rate)));
}

bool sameButForRates(const CompiledNet& a, const CompiledNet& b) {
    return a.semantics == Semantics::Race && b.semantics == Semantics::Race && a.initialMarking == b.initialMarking &&
           a.source->properties.priorities == b.source->properties.priorities &&
           std::equal(a.places.begin(), a.places.end(), b.places.begin(), b.places.end(),
                      [](const CompiledPlace& x, const CompiledPlace& y) { return x.capacity == y.capacity; }) &&
           std::equal(a.transitions.begin(), a.transitions.end(), b.transitions.begin(), b.transitions.end(),
                      [](const CompiledTransition& x, const CompiledTransition& y) {
                          return x.id == y.id && sameButForRate(x, y);
                      });
}

} // namespace

bool MarkovModel::isDead(StateIndex state) const {
    return chain.exitRates()[state] == 0 &&
           (tallies->first.empty() || tallies->first[state] == tallies->first[state + 1]);
}

bool MarkovModel::hasRatesOutOfRange() const {
    constexpr double leastTrustedRate = 1e-280;
    return std::ranges::any_of(chain.rates(), [](double rate) { return rate > 0 && rate < leastTrustedRate; });
}

std::uint64_t MarkovModel::bytes() const {
    return states->bytes() + chain.bytes() + labels->size() * sizeof(RateLabel) + tallies->first.bytes() +
           tallies->rateIndices.bytes();
}

Result<MarkovModel> buildMarkovModel(const CompiledNet& net, const SuccessorRule& rule, const Job& job) {
    ChainRecorder recorder(job.limits().threads);
    auto exploration = explore(*withoutVanishingStates(net, rule), recorder, job);
    if (!exploration)
        return exploration.errors();
    job.report({.stage = msg("Building the Markov chain"), .count = exploration->states.size()});
    MarkovModel model{std::make_shared<const StateStore>(std::move(exploration->states)),
                      std::move(exploration->initial)};
    model.rateError = exploration->initialError;
    if (const auto finished = recorder.finish(model, job); !finished)
        return finished.errors();
    return model;
}

Result<MarkovModel> buildMarkovModel(const CompiledNet& net, Purpose purpose, const Job& job) {
    const auto rule = makeRule(net, purpose);
    if (!rule)
        return rule.errors();
    return buildMarkovModel(net, **rule, job);
}

std::optional<MarkovModel> rescaled(const MarkovModel& model, const CompiledNet& original, const CompiledNet& changed) {
    if (!sameButForRates(original, changed))
        return std::nullopt;
    std::vector<double> rates = model.chain.rates();
    for (std::size_t i = 0; i < rates.size(); ++i) {
        const TransitionIndex cause = (*model.labels)[i].cause;
        if (cause == noTransition || original.transitions[cause].rate == changed.transitions[cause].rate)
            continue;
        rates[i] = rates[i] / original.transitions[cause].rate.constant() * changed.transitions[cause].rate.constant();
        if (!(rates[i] > 1e-250 && rates[i] < 1e250))
            return std::nullopt;
    }
    return MarkovModel{model.states, model.initial, model.chain.withRates(std::move(rates)),
                       model.labels, model.tallies, model.rateError + std::numeric_limits<double>::epsilon()};
}

} // namespace tangible
