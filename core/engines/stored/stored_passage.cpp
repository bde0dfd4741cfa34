#include "core/engines/stored/long_run_answer.h"
#include "core/engines/stored/passage_ends.h"
#include "core/engines/stored/stored_engine.h"
#include "core/markov/transient/stiff_transient.h"
#include "core/semantics/target_rule.h"
#include "core/support/compensated_sum.h"

#include <algorithm>

namespace tangible {
namespace {

/// The chain up to the states in which the passage ends.
struct StoppedChain {
    MarkovModel model;
    PassageEnds ends;
    bool isOverTime = false; ///< It is a continuous-time Markov chain, and not only one with the same means.

    [[nodiscard]] bool endsIn(StateIndex state) const { return std::ranges::binary_search(ends.states, state); }
};

/// Sets all but the distribution, and gives the mean time until the chain has settled, whichever way.
Result<double> absorbPassage(const CompiledNet& net, const StoppedChain& stopped, double tolerance, const Job& job,
                             PassageAnswer& answer) {
    const MarkovModel& model = stopped.model;
    if (stopped.ends.states.empty())
        return 0.0;
    const ChainComponents components(model.chain);
    const auto absorption =
        solveAbsorption(model.chain, components, model.initial,
                        {.tolerance = tolerance, .bytesInUse = model.bytes(), .rateError = model.rateError}, job);
    if (!absorption)
        return absorption.errors();
    const ErrorBound bound = boundFor(model, combined(absorption->method.bound, {afterRoundings(4)}));
    std::array<CompensatedSum, 2> metOrNot;
    bool isCertain = true; // Decided from the graph, never from a rounded sum.
    std::vector<std::pair<double, StateIndex>> ends;
    for (std::size_t component = 0; component < components.count(); ++component) {
        const StateIndex first = components.count() == 1 ? 0 : components.members(component)[0];
        const bool isEnd = stopped.endsIn(first);
        metOrNot[isEnd ? 0 : 1].add(absorption->probability[component]);
        isCertain = isCertain && (isEnd || !components.isClosed(component));
        if (isEnd)
            ends.emplace_back(-absorption->probability[component], first);
    }
    std::ranges::sort(ends);
    ends.resize(std::min(ends.size(), PassageAnswer::mostEnds));
    for (const auto& [negated, state] : ends)
        answer.ends.push_back({isCertain && answer.endCount == 1 ? BoundedSum::exactly(1) : BoundedSum{-negated, bound},
                               model.states->marking(state, net.places.size())});
    CompensatedSum time;
    for (const double spent : absorption->time)
        time.add(spent);
    answer.probability =
        isCertain ? BoundedSum::exactly(1) : BoundedSum{metOrNot[0].value(), bound, metOrNot[1].value()};
    if (isCertain)
        answer.mean = answer.endCount == answer.tangible ? BoundedSum::exactly(0) : BoundedSum{time.value(), bound};
    return time.value();
}

/// The chain with all its ends as one state, the last.
std::pair<Chain, std::vector<InitialState>> withOneEnd(const StoppedChain& stopped) {
    const Chain& chain = stopped.model.chain;
    const auto end = static_cast<StateIndex>(chain.size() - stopped.ends.states.size());
    std::vector<StateIndex> numbers(chain.size());
    for (StateIndex state = 0, next = 0; state < chain.size(); ++state)
        numbers[state] = stopped.endsIn(state) ? end : next++;
    ChainBuilder builder(end + 1, chain.rates());
    const auto add = [&](StateIndex source, std::uint32_t rate) { builder.add(numbers[source], rate); };
    for (StateIndex state = 0; state < chain.size(); ++state) {
        if (numbers[state] != end) {
            chain.forEachInto(state, add);
            builder.nextState();
        }
    }
    for (const StateIndex state : stopped.ends.states)
        chain.forEachInto(state, add);
    builder.nextState();
    std::vector<InitialState> initial = stopped.model.initial;
    for (InitialState& start : initial)
        start.state = numbers[start.state];
    return {std::move(builder).finish(), std::move(initial)};
}

Result<Done> distributePassage(const StoppedChain& stopped, const Accuracy& accuracy, const Job& job,
                               PassageAnswer& answer) {
    if (answer.endCount == 0 || answer.endCount == answer.tangible) {
        answer.byThen.assign(answer.times.size(), BoundedSum::exactly(answer.endCount == 0 ? 0 : 1));
        return Done{};
    }
    const MarkovModel& model = stopped.model;
    const auto merged = withOneEnd(stopped);
    const auto atTime = [&](std::size_t, const Evolution& evolution) {
        CompensatedSum others;
        for (const double probability : std::span(evolution.probability).first(merged.first.size() - 1))
            others.add(probability);
        BoundedSum byThen{evolution.probability.back(), boundFor(model, combined(evolution.bound, {afterRoundings(3)})),
                          others.value()};
        if (!evolution.stateErrors.empty()) {
            byThen.bound.absolute += evolution.stateErrors.back();
            byThen.complement.reset();
        }
        answer.byThen.push_back(byThen);
        return Done{};
    };
    const auto method = solveTransient(merged.first, merged.second, answer.times,
                                       {.tolerance = accuracy.tolerance,
                                        .bytesInUse = model.bytes() + merged.first.bytes(),
                                        .rateError = model.rateError,
                                        .rareStates = accuracy.rareStates},
                                       job, atTime);
    if (!method)
        return method.errors();
    answer.method = *method;
    return Done{};
}

Result<PassageAnswer> answerPassage(const CompiledNet& net, const StoppedChain& stopped,
                                    const std::vector<double>& times, const Accuracy& accuracy, const Job& job) {
    PassageAnswer answer{.endCount = stopped.ends.states.size(),
                         .tangible = stopped.model.chain.size(),
                         .fleetingEnd = stopped.ends.fleeting,
                         .times = times};
    const auto timeScale = absorbPassage(net, stopped, accuracy.tolerance, job, answer);
    if (!timeScale)
        return timeScale.errors();
    if (!times.empty()) {
        const auto distributed = distributePassage(stopped, accuracy, job, answer);
        return distributed ? Result(std::move(answer)) : distributed.errors();
    }
    if (answer.tangible > Squaring::mostStates || *timeScale == 0 || !stopped.isOverTime)
        return answer;
    // A small chain gets its chart unasked; if that fails, nothing that was asked for is missing.
    constexpr Accuracy forAChart{1e-4};
    for (int i = 0; i <= 80; ++i)
        answer.times.push_back(*timeScale * i / 20);
    if (!distributePassage(stopped, forAChart, job, answer)) {
        answer.times.clear();
        answer.byThen.clear();
    }
    return answer;
}

} // namespace

Result<Attempt<PassageAnswer>> StoredEngine::passage(const CompiledNet& net, const StateCondition& until,
                                                     const std::vector<double>& times, const Job& job) {
    const auto rule = makeRule(net, times.empty() ? Purpose::LongRun : Purpose::OverTime);
    auto model = rule ? buildMarkovModel(net, *stoppedAt(net, **rule, until), job) : rule.errors();
    auto ends = model ? findPassageEnds(net, **rule, until, *model, job) : model.errors();
    if (!ends)
        return ends.errors();
    StoppedChain stopped{std::move(*model), std::move(*ends), makeRule(net, Purpose::OverTime).ok()};
    return Attempt<PassageAnswer>([stopped = std::move(stopped), &net, &times, &job](const Accuracy& accuracy) {
        return answerPassage(net, stopped, times, accuracy, job);
    });
}

} // namespace tangible
