#include "core/explore/well_defined.h"

#include "core/explore/behaviour.h"
#include "core/explore/well_defined_outcomes.h"

#include <algorithm>
#include <deque>
#include <map>

namespace tangible {
namespace {

/// The state where `own` most exceeds `other`.
StateIndex favouredEnd(const Outcomes& own, const Outcomes& other) {
    std::optional<std::pair<double, StateIndex>> best;
    for (const auto& [key, amount] : own) {
        const double excess = (amount - amountAt(other, key)) / amount;
        if (!countedTransition(key) && (!best || excess > best->first))
            best = {excess, static_cast<StateIndex>(key)};
    }
    return best ? best->second : 0;
}

/// A shortest run of immediate firings from `from` to `end` that starts in the subclass.
std::vector<TransitionIndex> runTo(const StateSpace& space, StateIndex from,
                                   const std::vector<TransitionIndex>& subclass, StateIndex end) {
    constexpr StateIndex start = UINT32_MAX;
    std::map<StateIndex, ReachabilityGraph::Edge> arrival; // With the source in place of the target.
    for (std::deque<StateIndex> open{start}; !open.empty() && !arrival.contains(end); open.pop_front()) {
        const StateIndex state = open.front();
        if (state != start && !space.graph().isVanishing(state))
            continue;
        for (const ReachabilityGraph::Edge& edge : space.graph().edges(state == start ? from : state))
            if ((state != start || std::ranges::binary_search(subclass, edge.transition)) &&
                arrival.try_emplace(edge.target, ReachabilityGraph::Edge{state, edge.transition}).second)
                open.push_back(edge.target);
    }
    std::vector<TransitionIndex> run;
    for (StateIndex state = end; state != start; state = arrival.at(state).target)
        run.push_back(arrival.at(state).transition);
    std::ranges::reverse(run);
    return run;
}

Ambiguity evidenceFor(const StateSpace& space, const Disagreement& found) {
    Ambiguity ambiguity{.marking = space.graph().marking(found.state),
                        .toMarking = space.traceTo(found.state).value_or(Trace()),
                        .miscounted = countedTransition(found.key)};
    const StateIndex firstEnd = favouredEnd(found.outcomes[0], found.outcomes[1]);
    for (const std::size_t side : {0U, 1U}) {
        const StateIndex end = favouredEnd(found.outcomes[side], found.outcomes[1 - side]);
        const std::vector<TransitionIndex> run = runTo(space, found.state, found.subclasses[side], end);
        ambiguity.transitions[side] = run.front();
        for (const TransitionIndex t : run)
            ambiguity.orders[side].push_back(space.net().transitions[t].id);
        ambiguity.outcomes[side] = space.graph().marking(end);
        ambiguity.chances[side] = amountAt(found.outcomes[side], firstEnd);
    }
    return ambiguity;
}

} // namespace

Trace Ambiguity::replay(std::size_t order) const {
    Trace trace = toMarking;
    trace.insert(trace.end(), orders.at(order).begin(), orders.at(order).end());
    return trace;
}

Result<std::optional<Ambiguity>> findAmbiguity(const CompiledNet& net, const Job& job) {
    if (!net.relativePriorities || net.semantics != Semantics::Race)
        return std::optional<Ambiguity>();
    const auto space = StateSpace::build(net, job);
    if (!space)
        return space.errors();
    const auto found = findDisagreement(**space, job);
    if (!found)
        return found.errors();
    const std::optional<Disagreement>& disagreement = *found;
    return disagreement ? std::optional(evidenceFor(**space, *disagreement)) : std::nullopt;
}

Diagnostic describeAmbiguity(const CompiledNet& net, const Ambiguity& ambiguity) {
    const CompiledTransition& first = net.transitions[ambiguity.transitions[0]];
    const CompiledTransition& second = net.transitions[ambiguity.transitions[1]];
    std::vector<Message> sentences{
        msg("The net is not well defined: in the marking (%3) it matters whether '%1' or '%2' fires first.", first.name,
            second.name, describeMarking(net, ambiguity.marking.data()))};
    for (const std::size_t side : {0U, 1U})
        sentences.push_back(msg("The order (%1) ends in (%2).", describeTrace(net, ambiguity.orders[side]),
                                describeMarking(net, ambiguity.outcomes[side].data())));
    if (ambiguity.miscounted)
        sentences.push_back(msg("On the way, '%1' fires more often on average in one case than in the other.",
                                net.transitions[*ambiguity.miscounted].name));
    else if (ambiguity.chances[0] != 1 || ambiguity.chances[1] != 0)
        sentences.push_back(msg("The first of these has probability %1 in one case and %2 in the other.",
                                ambiguity.chances[0], ambiguity.chances[1]));
    sentences.push_back(msg("Give the two a relative priority."));
    return {
        Status::NotApplicable, Message::join(sentences, " "), {first.id, second.id}, "priorities", ambiguity.toMarking};
}

Result<Done> checkWellDefined(const CompiledNet& net, const Job& job) {
    const auto found = findAmbiguity(net, job);
    if (!found)
        return found.errors();
    if (const std::optional<Ambiguity>& ambiguity = *found)
        return describeAmbiguity(net, *ambiguity);
    return Done{};
}

} // namespace tangible
