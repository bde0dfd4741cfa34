#include "core/structure/priority_order.h"
#include "core/support/checkpoint.h"

#include <algorithm>
#include <bit>
#include <deque>
#include <map>

namespace tangible {

ListedPair listedPair(TransitionIndex first, Standing standing, TransitionIndex second) {
    if (standing == Standing::Lower)
        return {second, PriorityRelation::Above, first};
    return {first, standing == Standing::Equal ? PriorityRelation::Equal : PriorityRelation::Above, second};
}

PriorityOrder::PriorityOrder(const CompiledNet& net)
    : m_downwards(net.transitions.size()), m_reach(net.transitions.size()) {
    if (net.relativePriorities)
        for (const ListedPair& pair : net.relativePriorities->listed)
            add(pair);
}

bool PriorityOrder::isListed(TransitionIndex a, TransitionIndex b) const {
    return m_pairs.contains(std::minmax(a, b));
}

bool PriorityOrder::reaches(TransitionIndex from, TransitionIndex to) const {
    return from == to || (!m_reach[from].empty() && ((m_reach[from][to / 64] >> (to % 64)) & 1U) != 0);
}

std::optional<Standing> PriorityOrder::standing(TransitionIndex a, TransitionIndex b) const {
    if (reaches(a, b))
        return reaches(b, a) ? Standing::Equal : Standing::Higher;
    return reaches(b, a) ? std::optional(Standing::Lower) : std::nullopt;
}

std::vector<ListedPair> PriorityOrder::chain(TransitionIndex a, TransitionIndex b) const {
    if (!reaches(a, b))
        std::swap(a, b);
    std::map<TransitionIndex, ListedPair> arrival;
    for (std::deque<TransitionIndex> open{a}; !open.empty() && !arrival.contains(b); open.pop_front())
        for (const ListedPair& step : m_downwards[open.front()])
            if (step.second != a && arrival.try_emplace(step.second, step).second)
                open.push_back(step.second);
    std::vector<ListedPair> steps;
    for (auto at = arrival.find(b); at != arrival.end(); at = arrival.find(at->second.first))
        steps.push_back(at->second);
    std::ranges::reverse(steps);
    return steps;
}

std::size_t PriorityOrder::countNotAbove(TransitionIndex t) const {
    std::size_t count = 0;
    for (const std::uint64_t word : m_reach[t])
        count += static_cast<std::size_t>(std::popcount(word));
    return count == 0 ? 0 : count - 1;
}

void PriorityOrder::add(const ListedPair& pair) {
    checkpoint();
    m_listed.push_back(pair);
    m_pairs.insert(std::minmax(pair.first, pair.second));
    for (const TransitionIndex t : {pair.first, pair.second}) {
        m_reach[t].resize(m_reach.size() / 64 + 1);
        m_reach[t][t / 64] |= std::uint64_t{1} << (t % 64);
    }
    link(pair.first, pair.second, pair.relation);
    if (pair.relation == PriorityRelation::Equal)
        link(pair.second, pair.first, pair.relation);
}

void PriorityOrder::link(TransitionIndex from, TransitionIndex to, PriorityRelation relation) {
    m_downwards[from].push_back({from, relation, to});
    if (reaches(from, to))
        return;
    checkpoint(m_reach.size() / 16);
    for (TransitionIndex t = 0; t < m_reach.size(); ++t)
        if (reaches(t, from) && !reaches(t, to))
            for (std::size_t w = 0; w < m_reach[t].size(); ++w)
                m_reach[t][w] |= m_reach[to][w];
}

std::string describeChain(const CompiledNet& net, const std::vector<ListedPair>& chain) {
    std::string text = chain.empty() ? "" : net.transitions[chain.front().first].name;
    for (const ListedPair& step : chain)
        text += (step.relation == PriorityRelation::Equal ? " = " : " > ") + net.transitions[step.second].name;
    return text;
}

} // namespace tangible
