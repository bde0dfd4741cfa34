#include "core/semantics/timed/state_codec.h"

#include <algorithm>
#include <array>

namespace tangible {
namespace {

constexpr std::int64_t halfClock = std::int64_t{1} << (FiringClock::bits / 2);
constexpr std::size_t slotHead = 2;

} // namespace

StateCodec::StateCodec(const TimedNet& net) : m_net(net), m_places(net.compiled().places.size()) {
    std::size_t outputs = 0;
    for (TransitionIndex t = 0; t < net.transitions().size(); ++t) {
        const std::int64_t ticks = net.durations().constant(t).ticks;
        std::size_t needed = ticks >= halfClock ? 2 : ticks > 0 ? 1 : 0;
        if (net.durations().varies(t))
            needed = net.semantics() == Semantics::MTimed ? 2 : 4;
        m_clockFields = std::max(m_clockFields, needed);
        outputs = std::max(outputs, net[t].variableOutputs.size());
    }
    m_slotSize = slotHead + m_clockFields + outputs;
}

std::span<const TokenCount> StateCodec::encode(const TimedState& state) {
    m_fields.resize(m_places + state.firings.size() * m_slotSize);
    TokenCount* slot = std::copy(state.marking.begin(), state.marking.end(), m_fields.data());
    for (const Firings& firings : state.firings) {
        const auto ticks = static_cast<std::uint64_t>(firings.clock.ticks);
        const auto per = static_cast<std::uint64_t>(firings.clock.per - 1);
        const std::array clock{ticks % halfClock, ticks / halfClock, per % halfClock, per / halfClock};
        slot[0] = static_cast<TokenCount>(firings.transition + 1);
        slot[1] = firings.count - 1;
        for (std::size_t i = 0; i < m_clockFields; ++i)
            slot[slotHead + i] = static_cast<TokenCount>(clock[i]);
        for (std::size_t i = 0, at = slotHead + m_clockFields; at < m_slotSize; ++i, ++at)
            slot[at] = i < firings.outputs.size() ? firings.outputs[i] : 0;
        slot += m_slotSize;
    }
    return m_fields;
}

void StateCodec::decode(const StateLayout& layout, const Word* packed, TimedState& state) const {
    const auto field = [&](std::size_t index) { return index < layout.size() ? layout.get(packed, index) : 0; };
    state.marking.resize(m_places);
    for (std::size_t place = 0; place < m_places; ++place)
        state.marking[place] = layout.get(packed, place);
    state.firings.clear();
    for (std::size_t slot = m_places; field(slot) != 0; slot += m_slotSize) {
        std::array<std::int64_t, 4> clock{};
        for (std::size_t i = 0; i < m_clockFields; ++i)
            clock[i] = field(slot + slotHead + i);
        Firings& firings = state.firings.emplace_back();
        firings.transition = static_cast<TransitionIndex>(field(slot) - 1);
        firings.count = field(slot + 1) + 1;
        firings.clock = {clock[0] + clock[1] * halfClock, clock[2] + clock[3] * halfClock + 1};
        for (std::size_t i = 0; i < m_net[firings.transition].variableOutputs.size(); ++i)
            firings.outputs.push_back(field(slot + slotHead + m_clockFields + i));
    }
}

std::vector<TokenCount> StateCodec::roomFor(std::vector<TokenCount> largest) const {
    // Any firing may come to stand in any slot, and a full search meets a few more at once than a sample does.
    std::vector<TokenCount> slot(m_slotSize);
    slot[0] = static_cast<TokenCount>(m_net.transitions().size());
    largest.resize(std::max(largest.size(), m_places));
    for (std::size_t i = 0; m_places + i < largest.size(); ++i)
        slot[i % m_slotSize] = std::max(slot[i % m_slotSize], largest[m_places + i]);
    const std::size_t seen = (largest.size() - m_places) / m_slotSize;
    largest.resize(m_places);
    for (std::size_t i = 0; i < seen + 1 + seen / 4; ++i)
        largest.insert(largest.end(), slot.begin(), slot.end());
    return largest;
}

} // namespace tangible
