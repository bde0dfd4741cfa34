#pragma once

#include "core/semantics/state_layout.h"
#include "core/semantics/timed/timed_net.h"

#include <span>
#include <vector>

namespace tangible {

/// Writes a state as a list of 31-bit fields that depends on nothing but the net and the state: the marking, and
/// then one slot for each entry of the firings. A slot holds the transition plus 1, the count less 1, as much of the
/// clock as the net can need, and the variable outputs.
class StateCodec {
public:
    explicit StateCodec(const TimedNet& net);

    /// Valid until the next call.
    [[nodiscard]] std::span<const TokenCount> encode(const TimedState& state);
    void decode(const StateLayout& layout, const Word* packed, TimedState& state) const;
    /// Values to make a first layout from, given the largest seen in each field of some states.
    [[nodiscard]] std::vector<TokenCount> roomFor(std::vector<TokenCount> largest) const;

private:
    const TimedNet& m_net;
    std::size_t m_places;
    std::size_t m_clockFields = 0; ///< Up to 4: the low and high halves of `ticks`, and then of `per` less 1.
    std::size_t m_slotSize = 0;
    std::vector<TokenCount> m_fields;
};

} // namespace tangible
