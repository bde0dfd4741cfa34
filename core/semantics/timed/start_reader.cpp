#include "core/semantics/timed/start_reader.h"

#include "core/net/token_count.h"

#include <algorithm>
#include <cmath>

namespace tangible {

TokenCount StartReader::multiplicity(TransitionIndex transition, const VariableArc& arc, const Marking& marking) const {
    const double value = arc.multiplicity(marking.data());
    const auto tokens = wholeMultiplicity(value);
    if (!tokens)
        throw TimedFault{describeFault(m_net.compiled(), transition,
                                       {Concession::Outcome::BadMultiplicity, arc.place, 0, value}, marking.data())};
    return *tokens;
}

double StartReader::positiveOrZero(TransitionIndex transition, const char* key, const CompiledExpression& program,
                                   const Marking& marking) const {
    const double value = program(marking.data());
    if (std::isnan(value) || value < 0)
        throw TimedFault{badTimedValue(m_net.compiled(), transition, key, value, marking.data())};
    return value;
}

bool StartReader::passesConditions(TransitionIndex transition, const Marking& marking) const {
    for (const PlaceTokens& arc : m_net[transition].inhibitors)
        if (marking[arc.place] >= arc.tokens)
            return false;
    const CompiledTransition& source = m_net.compiled().transitions[transition];
    const double guard = source.guard(marking.data());
    if (std::isnan(guard))
        throw TimedFault{badTimedValue(m_net.compiled(), transition, "guard", guard, marking.data())};
    return guard != 0 && std::none_of(source.variableArcs.begin(), source.variableArcs.end(), [&](const auto& arc) {
               return arc.role == ArcRole::Inhibitor && marking[arc.place] >= multiplicity(transition, arc, marking);
           });
}

Enabling StartReader::enabling(const Contender& contender, const Marking& marking) {
    const TransitionIndex t = contender.transition;
    const TimedTransition& transition = m_net[t];
    const CompiledTransition& source = m_net.compiled().transitions[t];
    TokenCount degree = transition.servers - contender.running;
    const auto cutTo = [&](const std::vector<PlaceTokens>& arcs) {
        for (const PlaceTokens& arc : arcs)
            degree = std::min(degree, arc.tokens == 1 ? marking[arc.place] : marking[arc.place] / arc.tokens);
    };
    cutTo(transition.takes);
    if (degree <= 0)
        return {};
    if (transition.isPlain())
        return {degree, source.weight.constant()};
    if (!passesConditions(t, marking))
        return {};
    const std::vector<PlaceTokens>& taken = takes(t, marking);
    cutTo(taken);
    if (taken.empty())
        degree = 1 - contender.running;
    if (degree <= 0)
        return {};
    const double weight = positiveOrZero(t, "weight", source.weight, marking);
    if (weight == 0 || positiveOrZero(t, "rate", source.rate, marking) == 0)
        return {};
    return {degree, weight};
}

const std::vector<PlaceTokens>& StartReader::takes(TransitionIndex transition, const Marking& marking) {
    const CompiledTransition& source = m_net.compiled().transitions[transition];
    if (source.variableArcs.empty())
        return m_net[transition].takes;
    m_takes.clear();
    for (const Link& link : source.links) {
        std::int64_t tokens = link.take;
        for (const VariableArc& arc : source.variableArcs)
            if (arc.role == ArcRole::Input && arc.place == link.place)
                tokens += multiplicity(transition, arc, marking);
        if (tokens > 0)
            m_takes.push_back({link.place, static_cast<TokenCount>(std::min<std::int64_t>(tokens, unlimited))});
    }
    return m_takes;
}

FiringClock StartReader::clock(TransitionIndex transition, const Marking& marking) {
    constexpr std::size_t mostKept = 100'000;
    const Durations& durations = m_net.durations();
    if (!durations.varies(transition))
        return durations.constant(transition);
    const CompiledTransition& source = m_net.compiled().transitions[transition];
    m_key.assign(1, static_cast<TokenCount>(transition));
    for (const PlaceIndex place : (source.delay.isConstant() ? source.rate : source.delay).placesRead())
        m_key.push_back(marking[place]);
    if (const auto known = m_clocks.find(m_key); known != m_clocks.end())
        return known->second;
    if (m_clocks.size() >= mostKept)
        m_clocks.clear();
    return m_clocks.emplace(m_key, durations.read(transition, marking.data())).first->second;
}

void StartReader::addStarts(TransitionIndex transition, TokenCount count, const Marking& marking, StartSet& set) {
    Firings firings{transition, count, clock(transition, marking)};
    for (const PlaceIndex place : m_net[transition].variableOutputs) {
        std::int64_t tokens = 0;
        for (const VariableArc& arc : m_net.compiled().transitions[transition].variableArcs)
            if (arc.role == ArcRole::Output && arc.place == place)
                tokens += multiplicity(transition, arc, marking);
        firings.outputs.push_back(static_cast<TokenCount>(std::min<std::int64_t>(tokens, unlimited)));
    }
    addFirings(set.firings, firings);
    for (const PlaceTokens& arc : takes(transition, marking))
        set.take(arc.place, arc.tokens * count);
}

} // namespace tangible
