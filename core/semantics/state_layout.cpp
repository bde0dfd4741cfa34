#include "core/semantics/state_layout.h"

#include <algorithm>
#include <bit>

namespace tangible {

StateLayout::StateLayout(const std::vector<TokenCount>& expected) : m_fields(expected.size()) {
    constexpr std::uint32_t wordBits = 64;
    constexpr std::uint32_t widest = 31;
    std::uint32_t word = 0;
    for (std::size_t first = 0; first < m_fields.size(); ++word) {
        std::size_t end = first;
        std::uint32_t used = 0;
        for (; end < m_fields.size(); ++end) {
            m_fields[end].width = std::bit_width(static_cast<std::uint32_t>(expected[end]) | 1U);
            if (used + m_fields[end].width > wordBits)
                break;
            used += m_fields[end].width;
        }
        const auto spare = static_cast<std::uint32_t>((wordBits - used) / (end - first));
        for (std::uint32_t shift = 0; first < end; ++first) {
            const std::uint32_t width = std::min(widest, m_fields[first].width + spare);
            m_fields[first] = {word, shift, width, (1U << width) - 1};
            shift += width;
        }
    }
    m_words = std::max(1U, word);
}

StateLayout StateLayout::widened(Overflow overflow) const {
    std::vector<TokenCount> expected;
    for (const Field& at : m_fields)
        expected.push_back(static_cast<TokenCount>(at.mask));
    if (overflow.field >= expected.size()) {
        // New fields come several at a time, since each widening repacks every state.
        expected.resize(overflow.field + 2 + overflow.field / 16, overflow.value);
    } else if (m_widenings % 16 == 15) {
        // Where one field after another overflows, the rest will too.
        for (TokenCount& room : expected)
            room = std::max(room, std::min(overflow.value, 2 * std::min(room, 127) + 1));
    }
    expected[overflow.field] = std::max(expected[overflow.field], overflow.value);
    StateLayout wider(expected);
    wider.m_widenings = m_widenings + 1;
    return wider;
}

std::optional<Overflow> StateLayout::pack(std::span<const TokenCount> values, Word* state) const {
    std::fill_n(state, m_words, 0);
    for (std::uint32_t i = 0; i < values.size(); ++i) {
        const auto value = static_cast<std::uint32_t>(values[i]);
        if (i < m_fields.size() && value <= m_fields[i].mask)
            state[m_fields[i].word] |= Word{value} << m_fields[i].shift;
        else if (value != 0)
            return Overflow{i, values[i]};
    }
    return std::nullopt;
}

} // namespace tangible
