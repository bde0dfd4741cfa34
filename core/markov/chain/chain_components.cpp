#include "core/markov/chain/chain_components.h"

#include "core/support/components.h"

#include <numeric>

namespace tangible {
namespace {

/// Whether every state leads to state 0, which for a chain explored from that state means irreducible. It takes a
/// few passes in the order of memory; false may only mean that a few were not enough.
bool seemsToReturn(const Chain& chain) {
    std::vector<std::uint8_t> reached(chain.size()); // 1: leads to state 0. 2: and its sources are marked.
    reached[0] = 1;
    std::size_t done = 0;
    chain.visit([&](const auto view) {
        std::uint8_t* flags = reached.data();
        const auto spread = [&](std::size_t state) {
            if (flags[state] != 1)
                return;
            flags[state] = 3;
            ++done;
            for (std::size_t edge = view.first[state], end = view.first[state + 1]; edge < end; ++edge)
                flags[view.source(edge)] |= 1U;
        };
        for (int pass = 0; pass < 30 && done < chain.size(); ++pass) {
            for (std::size_t state = 0; state < chain.size(); ++state)
                spread(state);
            for (std::size_t state = chain.size(); state-- > 0;)
                spread(state);
        }
    });
    return done == chain.size();
}

/// Whether every state has an edge from an earlier one, and so can be reached from state 0.
bool growsFromFirstState(const Chain& chain) {
    return chain.visit([&](const auto view) {
        for (std::size_t state = 1; state < chain.size(); ++state)
            if (view.first[state] == view.first[state + 1] || view.source(view.first[state]) > state)
                return false;
        return true;
    });
}

} // namespace

ChainComponents::ChainComponents(const Chain& chain) : m_isClosed{true} {
    if (growsFromFirstState(chain) && seemsToReturn(chain))
        return;
    // Followed against the edges, the search numbers the components in the direction of the edges.
    Components found = chain.visit([&](const auto view) {
        return findComponents(
            chain.size(), [&](std::size_t state) { return view.first[state]; },
            [&](std::size_t edge) { return view.source(edge); });
    });
    if (found.count == 1)
        return;
    m_componentOf = std::move(found.of);
    m_isClosed.assign(found.count, true);
    m_firstMember.resize(found.count + 1);
    m_position.resize(chain.size());
    for (std::size_t state = 0; state < chain.size(); ++state) {
        m_position[state] = static_cast<StateIndex>(m_firstMember[m_componentOf[state] + 1]++);
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t) {
            if (m_componentOf[source] != m_componentOf[state])
                m_isClosed[m_componentOf[source]] = false;
        });
    }
    std::partial_sum(m_firstMember.begin(), m_firstMember.end(), m_firstMember.begin());
    m_members.resize(chain.size());
    for (StateIndex state = 0; state < chain.size(); ++state)
        m_members[m_firstMember[m_componentOf[state]] + m_position[state]] = state;
}

std::span<const StateIndex> ChainComponents::members(std::size_t component) const {
    if (m_members.empty())
        return {};
    return {m_members.data() + m_firstMember[component], m_members.data() + m_firstMember[component + 1]};
}

Chain ChainComponents::restricted(const Chain& chain, std::size_t component, std::span<const double> entry,
                                  std::span<const double> exit) const {
    const auto states = members(component);
    const auto outside = static_cast<StateIndex>(states.size());
    // A small component gets a table of its own, since copying the chain's for each of many would be slow.
    const bool ownRates = states.size() * 8 < chain.rates().size();
    std::vector<double> rates = ownRates ? std::vector<double>() : chain.rates();
    const auto forEachInner = [&](StateIndex state, auto use) {
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            if (m_componentOf[source] == component)
                use(m_position[source], rate);
        });
    };
    std::uint32_t nextInner = 0;
    for (std::size_t i = 0; i < states.size() && ownRates; ++i)
        forEachInner(states[i], [&](StateIndex, std::uint32_t rate) { rates.push_back(chain.rates()[rate]); });
    auto nextOuter = static_cast<std::uint32_t>(rates.size());
    for (const auto& outer : {entry, exit})
        std::copy_if(outer.begin(), outer.end(), std::back_inserter(rates), [](double rate) { return rate > 0; });

    ChainBuilder builder(states.size() + 1, std::move(rates));
    for (std::size_t i = 0; i < states.size(); ++i) {
        forEachInner(states[i], [&](StateIndex source, std::uint32_t rate) {
            builder.add(source, ownRates ? nextInner++ : rate);
        });
        if (!entry.empty() && entry[i] > 0)
            builder.add(outside, nextOuter++);
        builder.nextState();
    }
    for (StateIndex i = 0; i < exit.size(); ++i)
        if (exit[i] > 0)
            builder.add(i, nextOuter++);
    if (!exit.empty())
        builder.nextState();
    return std::move(builder).finish();
}

std::vector<double> ChainComponents::leavingRates(const Chain& chain) const {
    std::vector<double> leaving(chain.size());
    for (std::size_t state = 0; state < m_componentOf.size(); ++state) {
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            if (m_componentOf[source] != m_componentOf[state])
                leaving[source] += chain.rates()[rate];
        });
    }
    return leaving;
}

} // namespace tangible
