#pragma once

#include "core/support/element.h"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace tangible {

using Word = std::uint64_t;

/// A value that its field is too narrow for, or a non-zero value for a field that is not there yet.
struct Overflow {
    std::uint32_t field = 0;
    TokenCount value = 0;
};

/// How a state, a list of non-negative numbers that begins with the marking, is packed into words.
/// A state may be shorter than the layout; the missing fields are 0.
class StateLayout {
public:
    struct Field {
        std::uint32_t word = 0;
        std::uint32_t shift = 0;
        std::uint32_t width = 0; ///< From 1 to 31.
        std::uint32_t mask = 0;  ///< The largest value it holds.
    };

    StateLayout() = default;
    /// Room for the given values. Bits left over in a word are shared among its fields.
    explicit StateLayout(const std::vector<TokenCount>& expected);
    /// A layout that holds all that this one does, and the overflowing value too.
    [[nodiscard]] StateLayout widened(Overflow overflow) const;

    [[nodiscard]] std::size_t words() const { return m_words; }
    [[nodiscard]] std::size_t size() const { return m_fields.size(); }
    [[nodiscard]] const Field& field(std::size_t index) const { return m_fields[index]; }

    [[nodiscard]] TokenCount get(const Word* state, std::size_t index) const {
        const Field& at = m_fields[index];
        return static_cast<TokenCount>((state[at.word] >> at.shift) & at.mask);
    }
    /// Writes `size()` values.
    void unpack(const Word* state, TokenCount* values) const {
        for (std::size_t i = 0; i < m_fields.size(); ++i)
            values[i] = get(state, i);
    }
    /// Writes `words()` words, or tells which value does not fit.
    [[nodiscard]] std::optional<Overflow> pack(std::span<const TokenCount> values, Word* state) const;

private:
    std::vector<Field> m_fields;
    std::size_t m_words = 1;
    unsigned m_widenings = 0;
};

} // namespace tangible
