#pragma once

#include "core/semantics/state_layout.h"
#include "core/support/pod_array.h"

#include <cstdint>

namespace tangible {

using StateIndex = std::uint32_t;

/// Packed states, numbered from 0.
class StateStore {
public:
    StateStore() = default;
    explicit StateStore(StateLayout layout) : m_layout(std::move(layout)) {}

    [[nodiscard]] const StateLayout& layout() const { return m_layout; }
    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] std::size_t bytes() const { return m_words.bytes(); }
    [[nodiscard]] const Word* state(std::size_t index) const { return m_words.data() + index * m_layout.words(); }
    [[nodiscard]] Word* state(std::size_t index) { return m_words.data() + index * m_layout.words(); }
    /// The first `places` fields of a state.
    [[nodiscard]] Marking marking(std::size_t index, std::size_t places) const;

    /// New states are unset.
    void resize(std::size_t size) {
        m_words.resize(size * m_layout.words());
        m_size = size;
    }
    /// Packs every state anew, in place. `wider` must hold all that the present layout does.
    void repack(StateLayout wider);

private:
    StateLayout m_layout;
    PodArray<Word> m_words;
    std::size_t m_size = 0;
};

/// Well mixed in all bits. It depends on the layout.
[[nodiscard]] inline std::uint64_t hashState(const Word* state, std::size_t words) {
    std::uint64_t hash = 0;
    for (std::size_t w = 0; w < words; ++w) {
        hash = (hash ^ state[w]) * 0x9E3779B97F4A7C15ULL;
        hash ^= hash >> 32U;
    }
    hash *= 0xD6E8FEB86659FD93ULL;
    return hash ^ (hash >> 32U);
}

[[nodiscard]] inline bool sameState(const Word* a, const Word* b, std::size_t words) {
    for (std::size_t w = 0; w < words; ++w)
        if (a[w] != b[w])
            return false;
    return true;
}

} // namespace tangible
