#pragma once

#include "core/net/compiled_net.h"
#include "core/semantics/state_layout.h"

#include <span>
#include <string_view>
#include <vector>

namespace tangible {

/// Tells which rank owns a state. The answer does not depend on the layout, so it outlasts any widening.
class Partition {
public:
    /// With a coefficient for each place, the owner is the sum of coefficient times tokens, modulo the number of ranks
    /// (Rada's linear form). With none it is a hash of the whole state, clocks included.
    Partition(const StateLayout& layout, unsigned ranks, const std::vector<std::uint32_t>& coefficients);

    [[nodiscard]] unsigned ownerOf(const Word* state) const;
    /// Writes the owner of each of some packed states, and adds to the count of each rank.
    void assign(const Word* states, std::span<unsigned> owners, std::span<std::size_t> counts) const;

private:
    /// Either form starts from a sum that is linear in the bits of a state, so each byte's share can be looked up.
    std::vector<std::uint32_t> m_table;
    std::size_t m_words;
    unsigned m_ranks;
    bool m_isLinear;
};

/// The coefficients of a form such as "#p + 3 * #q", modulo the number of ranks.
[[nodiscard]] Result<std::vector<std::uint32_t>> linearForm(const CompiledNet& net, std::string_view text,
                                                            unsigned ranks);

} // namespace tangible
