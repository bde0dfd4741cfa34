#include "core/semantics/timed/timed_net.h"

#include "core/net/firing.h"
#include "core/net/read_sets.h"
#include "core/semantics/timed/conflict_groups.h"

#include <algorithm>
#include <map>

namespace tangible {
namespace {

void sortDistinct(std::vector<PlaceIndex>& places) {
    std::sort(places.begin(), places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());
}

TimedTransition timedTransitionOf(const CompiledTransition& source) {
    TimedTransition out;
    out.reads = readSetsOf(source).all;
    for (const Link& link : source.links) {
        if (link.take > 0) {
            out.takes.push_back({link.place, link.take});
            out.inputs.push_back(link.place);
        }
        if (link.give > 0)
            out.gives.push_back({link.place, link.give});
        if (link.inhibitAt != unlimited) {
            out.inhibitors.push_back({link.place, link.inhibitAt});
            out.reads.push_back(link.place);
        }
    }
    for (const VariableArc& arc : source.variableArcs) {
        if (arc.role == ArcRole::Output)
            out.variableOutputs.push_back(arc.place);
        if (arc.role == ArcRole::Input)
            out.inputs.push_back(arc.place);
    }
    for (std::vector<PlaceIndex>* places : {&out.inputs, &out.reads, &out.variableOutputs})
        sortDistinct(*places);
    out.servers = out.inputs.empty() ? 1 : source.servers;
    out.countsServers = out.servers != unlimited || out.takes.empty();
    return out;
}

bool isTurnedOff(const CompiledTransition& transition) {
    const auto isZero = [](const CompiledExpression& program) {
        return program.isConstant() && program.constant() == 0;
    };
    return isZero(transition.guard) || isZero(transition.weight) || isZero(transition.rate);
}

} // namespace

Result<std::shared_ptr<const TimedNet>> TimedNet::make(const CompiledNet& net) {
    try {
        return std::make_shared<const TimedNet>(net);
    } catch (const TimedFault& fault) {
        return fault.diagnostic;
    }
}

TimedNet::TimedNet(const CompiledNet& net) : m_net(net), m_durations(net) {
    std::map<std::int32_t, Level, std::greater<>> immediate;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const CompiledTransition& transition = net.transitions[t];
        m_transitions.push_back(timedTransitionOf(transition));
        const bool goesFirst = transition.isImmediate() && net.semantics != Semantics::Gtpn;
        if (!isTurnedOff(transition))
            (goesFirst ? immediate[transition.priority] : m_timedLevel).push_back(t);
    }
    for (auto& level : immediate)
        m_immediateLevels.push_back(std::move(level.second));
    if (net.semantics == Semantics::Gtpn)
        findMixedSets();
}

void TimedNet::findMixedSets() {
    ConflictGroups sets(m_net.places.size());
    sets.reset(m_transitions.size());
    for (TransitionIndex t = 0; t < m_transitions.size(); ++t)
        sets.claim(t, m_transitions[t].inputs);
    std::vector<bool> mixed(m_transitions.size());
    for (TransitionIndex t = 0; t < m_transitions.size(); ++t)
        if (m_net.transitions[t].combinations != m_net.transitions[sets.leaderOf(t)].combinations)
            mixed[sets.leaderOf(t)] = true;
    for (TransitionIndex t = 0; t < m_transitions.size(); ++t)
        if (mixed[sets.leaderOf(t)])
            m_transitions[t].mixedSet = sets.leaderOf(t);
}

void TimedNet::deliver(const Firings& firings, TokenCount count, Marking& marking) const {
    const auto put = [&](PlaceIndex place, TokenCount each) {
        const std::int64_t tokens = marking[place] + std::int64_t{each} * count;
        if (tokens > maxTokens)
            throw TimedFault{
                describeFault(m_net, firings.transition, {Concession::Outcome::TooManyTokens, place}, marking.data())};
        marking[place] = static_cast<TokenCount>(tokens);
    };
    const TimedTransition& transition = m_transitions[firings.transition];
    for (const PlaceTokens& arc : transition.gives)
        put(arc.place, arc.tokens);
    for (std::size_t i = 0; i < firings.outputs.size(); ++i)
        put(transition.variableOutputs[i], firings.outputs[i]);
}

void TimedNet::fireAtOnce(const StartSet& set, Marking& marking) const {
    for (const PlaceTokens& each : set.taken)
        marking[each.place] -= each.tokens;
    for (const Firings& each : set.firings)
        deliver(each, each.count, marking);
}

void TimedNet::advance(TimedState& state) const {
    const FiringClock span = state.nextEnd();
    for (Firings& each : state.firings) {
        if (each.clock == span) {
            deliver(each, std::exchange(each.count, 0), state.marking);
        } else if (span.ticks != 0) {
            const auto left = each.clock.minus(span);
            if (!left)
                throw TimedFault{m_durations.overflow(each.transition)};
            each.clock = *left;
        }
    }
    std::erase_if(state.firings, [](const Firings& each) { return each.count == 0; });
}

void TimedNet::endOne(TimedState& state, std::size_t entry) const {
    deliver(state.firings[entry], 1, state.marking);
    if (--state.firings[entry].count == 0)
        state.firings.erase(state.firings.begin() + static_cast<std::ptrdiff_t>(entry));
}

} // namespace tangible
