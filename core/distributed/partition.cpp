#include "core/distributed/partition.h"

#include "core/explore/state_store.h"
#include "core/net/compile.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible {

Partition::Partition(const StateLayout& layout, unsigned ranks, const std::vector<std::uint32_t>& coefficients)
    : m_table(layout.words() * sizeof(Word) * 256), m_words(layout.words()), m_ranks(ranks),
      m_isLinear(!coefficients.empty()) {
    for (std::size_t index = 0; index < (m_isLinear ? coefficients.size() : layout.size()); ++index) {
        const StateLayout::Field& field = layout.field(index);
        const Word seed = index + 1;
        const std::uint64_t coefficient = m_isLinear ? coefficients[index] : hashState(&seed, 1) | 1U;
        for (std::uint32_t bit = 0; bit < field.width; ++bit) {
            const std::uint64_t worth = m_isLinear ? (coefficient << bit) % ranks : coefficient << bit;
            const std::size_t position = std::size_t{field.word} * 64 + field.shift + bit;
            for (std::size_t byte = 0; byte < 256; ++byte)
                if ((byte >> (position % 8) & 1U) != 0)
                    m_table[position / 8 * 256 + byte] += static_cast<std::uint32_t>(worth);
        }
    }
}

unsigned Partition::ownerOf(const Word* state) const {
    unsigned owner = 0;
    std::vector<std::size_t> counts(m_ranks);
    assign(state, {&owner, 1}, counts);
    return owner;
}

void Partition::assign(const Word* states, std::span<unsigned> owners, std::span<std::size_t> counts) const {
    const std::uint32_t* const tables = m_table.data();
    const std::size_t words = m_words;
    const unsigned ranks = m_ranks;
    const bool isLinear = m_isLinear;
    for (unsigned& owner : owners) {
        std::uint32_t sum = 0;
        const std::uint32_t* table = tables;
        for (const Word* end = states + words; states != end; ++states) {
#pragma GCC unroll 8
            for (unsigned shift = 0; shift < 64; shift += 8, table += 256)
                sum += table[(*states >> shift) & 255U];
        }
        const std::uint32_t mixed = (sum ^ (sum >> 16U)) * 0x7FEB352DU;
        owner = isLinear ? sum % ranks : static_cast<unsigned>((std::uint64_t{mixed} * ranks) >> 32U);
        ++counts[owner];
    }
}

Result<std::vector<std::uint32_t>> linearForm(const CompiledNet& net, std::string_view text, unsigned ranks) {
    const auto form = compileCondition(net, text);
    if (!form)
        return badInput(msg("--partition: %1", form.error().message));
    Marking marking(net.places.size());
    Marking probe(net.places.size());
    const double constant = (*form)(marking.data());
    double atProbe = constant;
    bool isWhole = !form->placesRead().empty();
    std::vector<std::uint32_t> coefficients(net.places.size());
    for (const std::uint32_t place : form->placesRead()) {
        marking[place] = 1;
        const double coefficient = (*form)(marking.data()) - constant;
        marking[place] = 0;
        probe[place] = static_cast<TokenCount>(2 + place % 7);
        atProbe += coefficient * probe[place];
        isWhole = isWhole && std::abs(coefficient) < 1e9 && coefficient == std::round(coefficient);
        if (isWhole)
            coefficients[place] = static_cast<std::uint32_t>(coefficient - std::floor(coefficient / ranks) * ranks);
    }
    if (!isWhole || (*form)(probe.data()) != atProbe)
        return badInput(msg("--partition needs a sum of token counts with whole coefficients, such as '#p + 3 * #q', "
                            "but was given '%1'.",
                            abbreviated(text)));
    return coefficients;
}

} // namespace tangible
