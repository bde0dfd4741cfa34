#include "core/markov/chain/restarting_chain.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace tangible {
namespace {

/// The states of the new chain. Where components are small, their order lets one sweep pass through all of them;
/// otherwise that of the exploration keeps the band narrow.
std::vector<std::span<const StateIndex>> reachableGroups(const Chain& chain, const ChainComponents& components,
                                                         const std::vector<InitialState>& initial) {
    std::vector<bool> reached(chain.size());
    for (const InitialState& start : initial)
        reached[start.state] = true;
    std::vector<std::span<const StateIndex>> groups;
    std::size_t largest = 0;
    for (std::size_t component = 0; component < components.count(); ++component) {
        const auto members = components.members(component);
        bool isReached = false;
        for (const StateIndex state : members) {
            isReached = isReached || reached[state];
            chain.forEachInto(state,
                              [&](StateIndex source, std::uint32_t) { isReached = isReached || reached[source]; });
        }
        for (std::size_t i = 0; i < members.size() && isReached; ++i) {
            reached[members[i]] = true;
            if (!components.isClosed(component))
                groups.push_back(members.subspan(i, 1));
        }
        if (isReached && components.isClosed(component))
            groups.push_back(members);
        else if (isReached)
            largest = std::max(largest, members.size());
    }
    if (4 * largest > groups.size())
        std::ranges::sort(groups, {}, [](std::span<const StateIndex> group) { return group[0]; });
    return groups;
}

} // namespace

RestartingChain::RestartingChain(const Chain& chain, const ChainComponents& components,
                                 const std::vector<InitialState>& initial)
    : m_numbers(chain.size(), unreachable) {
    const std::vector<std::span<const StateIndex>> groups = reachableGroups(chain, components, initial);
    for (StateIndex number = 0; number < groups.size(); ++number)
        for (const StateIndex state : groups[number])
            m_numbers[state] = number;
    const auto restart = static_cast<StateIndex>(groups.size());
    const double typicalRate = chain.exitRates()[initial[0].state];
    m_restartRate = typicalRate > 0 ? std::ldexp(1, std::ilogb(typicalRate)) : 1; // Products with it are exact.

    std::vector<double> rates = chain.rates();
    const auto ofRestart = static_cast<std::uint32_t>(rates.size());
    rates.push_back(m_restartRate);
    std::multimap<StateIndex, std::uint32_t> starts;
    for (const InitialState& start : initial) {
        starts.emplace(m_numbers[start.state], static_cast<std::uint32_t>(rates.size()));
        rates.push_back(std::max(start.probability * m_restartRate, std::numeric_limits<double>::min()));
    }
    ChainBuilder builder(groups.size() + 1, std::move(rates));
    auto start = starts.begin();
    for (StateIndex number = 0; number < restart; ++number) {
        for (const StateIndex state : groups[number])
            chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                if (m_numbers[source] != number && m_numbers[source] != unreachable)
                    builder.add(m_numbers[source], rate);
            });
        for (; start != starts.end() && start->first == number; ++start)
            builder.add(restart, start->second);
        builder.nextState();
    }
    for (std::size_t component = 0; component < components.count(); ++component)
        if (const StateIndex number = m_numbers[components.members(component)[0]];
            components.isClosed(component) && number != unreachable)
            builder.add(number, ofRestart);
    builder.nextState();
    m_chain = std::move(builder).finish();
}

} // namespace tangible
