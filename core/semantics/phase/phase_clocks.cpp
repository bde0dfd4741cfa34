#include "core/semantics/phase/phase_clocks.h"

#include <numeric>

namespace tangible {
namespace {

/// For each place, the number of transitions that may lower it.
std::vector<std::size_t> countTakers(const CompiledNet& net) {
    std::vector<std::size_t> takers(net.places.size());
    for (const CompiledTransition& transition : net.transitions) {
        for (const Link& link : transition.links)
            takers[link.place] += link.take > link.give ? 1 : 0;
        for (const VariableArc& arc : transition.variableArcs)
            takers[arc.place] += arc.role == ArcRole::Input ? 1 : 0;
    }
    return takers;
}

/// Whether some of the transition's clocks may have to stop while others run on.
bool mayLoseSomeClocks(const CompiledTransition& transition, const std::vector<std::size_t>& takers) {
    const auto isShared = [&takers](const Link& link) {
        return link.take > 0 && takers[link.place] > (link.take > link.give ? 1U : 0U);
    };
    const auto isInput = [](const VariableArc& arc) { return arc.role == ArcRole::Input; };
    return transition.memory != MemoryPolicy::Resampling &&
           (std::any_of(transition.links.begin(), transition.links.end(), isShared) ||
            std::any_of(transition.variableArcs.begin(), transition.variableArcs.end(), isInput));
}

} // namespace

std::vector<PhaseClocks> PhaseClocks::layOut(const CompiledNet& net, std::size_t firstField) {
    const std::vector<std::size_t> takers = countTakers(net);
    std::vector<PhaseClocks> all;
    std::vector<std::size_t> openEnded;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const CompiledTransition& transition = net.transitions[t];
        if (transition.kind != TransitionKind::General || delayReadsMarking(transition))
            continue;
        auto form = delayOf(net, t, net.initialMarking.data()).value()->phaseType();
        if (!form)
            continue;
        PhaseClocks& clocks = all.emplace_back();
        clocks.m_transition = t;
        clocks.m_form = std::move(*form);
        const std::size_t phases = clocks.m_form.phases.size();
        for (std::uint32_t phase = 0; phase < phases; ++phase)
            if (clocks.m_form.phases[phase].initial > 0)
                clocks.m_entries.push_back(phase);
        clocks.m_inOrder = transition.servers == 1 || (phases > 1 && mayLoseSomeClocks(transition, takers));
        clocks.m_first = firstField;
        if (transition.servers == 1)
            clocks.m_stride = UINT32_MAX; // Its second field is beyond any state.
        if (clocks.m_inOrder && transition.servers > 1)
            openEnded.push_back(all.size() - 1);
        else
            firstField += clocks.m_inOrder ? 1 : phases;
    }
    // Lists of unknown length take turns in the fields at the end.
    for (const std::size_t index : openEnded) {
        all[index].m_first = firstField++;
        all[index].m_stride = openEnded.size();
    }
    return all;
}

void PhaseClocks::expect(std::vector<TokenCount>& largest) const {
    const std::size_t fields = m_inOrder ? 1 : m_form.phases.size();
    largest.resize(std::max(largest.size(), m_first + fields));
    std::fill_n(&largest[m_first], fields, m_inOrder ? static_cast<TokenCount>(m_form.phases.size()) : 1);
}

TokenCount PhaseClocks::count(const State& state) const {
    if (!m_inOrder)
        return std::accumulate(&state[m_first], &state[m_first] + m_form.phases.size(), 0);
    std::size_t length = 0;
    while (field(length) < state.size() && state[field(length)] != 0)
        ++length;
    return static_cast<TokenCount>(length);
}

void PhaseClocks::findRunning(const State& state, TokenCount busy, std::vector<Group>& groups) const {
    groups.clear();
    if (m_inOrder) {
        for (TokenCount position = 0; position < busy; ++position)
            groups.push_back({field(position), static_cast<std::uint32_t>(state[field(position)] - 1), 1});
        return;
    }
    for (std::uint32_t phase = 0; busy > 0 && phase < m_form.phases.size(); ++phase) {
        const TokenCount count = std::min(busy, state[field(phase)]);
        if (count > 0)
            groups.push_back({field(phase), phase, count});
    }
}

void PhaseClocks::start(State& state, std::uint32_t phase) const {
    const std::size_t at = field(m_inOrder ? static_cast<std::size_t>(count(state)) : phase);
    state.resize(std::max(state.size(), at + 1));
    state[at] += m_inOrder ? static_cast<TokenCount>(phase) + 1 : 1;
}

void PhaseClocks::move(State& state, const Group& group, std::uint32_t phase) const {
    if (m_inOrder) {
        state[group.field] = static_cast<TokenCount>(phase) + 1;
    } else {
        --state[group.field];
        ++state[field(phase)];
    }
}

void PhaseClocks::remove(State& state, const Group& group) const {
    if (!m_inOrder) {
        --state[group.field];
        return;
    }
    for (std::size_t at = group.field; at < state.size(); at += m_stride)
        state[at] = at + m_stride < state.size() ? state[at + m_stride] : 0;
}

void PhaseClocks::keep(State& state, TokenCount busy) const {
    if (m_inOrder) {
        for (std::size_t at = field(busy); at < state.size(); at += m_stride)
            state[at] = 0;
        return;
    }
    // Counted clocks are cut back to a positive number only if there is just one phase.
    for (std::size_t phase = 0; phase < m_form.phases.size(); ++phase)
        state[field(phase)] = std::min(state[field(phase)], busy);
}

void PhaseClocks::dropUnstarted(State& state, TokenCount busy) const {
    if (m_entries.size() > 1)
        return;
    if (!m_inOrder) {
        state[field(m_entries[0])] = std::min(state[field(m_entries[0])], busy);
        return;
    }
    const TokenCount unstarted = static_cast<TokenCount>(m_entries[0]) + 1;
    for (TokenCount length = count(state); length > busy && state[field(length - 1)] == unstarted; --length)
        state[field(length - 1)] = 0;
}

} // namespace tangible
