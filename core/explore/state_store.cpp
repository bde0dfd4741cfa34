#include "core/explore/state_store.h"

#include <stdexcept>

namespace tangible {

Marking StateStore::marking(std::size_t index, std::size_t places) const {
    Marking tokens(places);
    for (std::size_t p = 0; p < places; ++p)
        tokens[p] = m_layout.get(state(index), p);
    return tokens;
}

void StateStore::repack(StateLayout wider) {
    std::vector<TokenCount> values(m_layout.size());
    m_words.resize(m_size * wider.words());
    for (std::size_t i = m_size; i-- > 0;) { // Backwards, since states only move up.
        m_layout.unpack(state(i), values.data());
        if (wider.pack(values, m_words.data() + i * wider.words()))
            throw std::logic_error("a wider layout must hold every stored state");
    }
    m_layout = std::move(wider);
}

} // namespace tangible
