#pragma once

#include "core/markov/chain/markov_model.h"

#include <bit>
#include <vector>

namespace tangible {

/// Numbers the distinct pairs of a rate and its label.
class RateTable {
public:
    [[nodiscard]] std::uint32_t indexOf(double rate, RateLabel label) {
        for (std::size_t at = hashOf(rate, label);; ++at) {
            const std::uint32_t index = m_slots[at & (m_slots.size() - 1)];
            if (index == emptySlot)
                return insert(rate, label);
            if (m_rates[index] == rate && m_labels[index].counter == label.counter &&
                m_labels[index].cause == label.cause)
                return index;
        }
    }

    [[nodiscard]] const std::vector<double>& rates() const { return m_rates; }
    [[nodiscard]] const std::vector<RateLabel>& labels() const { return m_labels; }
    [[nodiscard]] std::uint64_t bytes() const { return m_rates.capacity() * 16 + m_slots.size() * 4; }

private:
    static constexpr std::uint32_t emptySlot = UINT32_MAX;

    static std::size_t hashOf(double rate, RateLabel label) {
        const std::uint64_t mixed =
            std::bit_cast<std::uint64_t>(rate) + label.counter * 0x10001ULL + label.cause * 0x9E3779B1ULL;
        return ((mixed ^ (mixed >> 32U)) * 0xD6E8FEB86659FD93ULL) >> 32U;
    }

    void place(std::uint32_t index) {
        std::size_t at = hashOf(m_rates[index], m_labels[index]);
        while (m_slots[at & (m_slots.size() - 1)] != emptySlot)
            ++at;
        m_slots[at & (m_slots.size() - 1)] = index;
    }

    [[gnu::noinline]] std::uint32_t insert(double rate, RateLabel label) {
        const auto index = static_cast<std::uint32_t>(m_rates.size());
        m_rates.push_back(rate);
        m_labels.push_back(label);
        if (4 * m_rates.size() > m_slots.size()) {
            m_slots.assign(2 * m_slots.size(), emptySlot);
            for (std::uint32_t known = 0; known < index; ++known)
                place(known);
        }
        place(index);
        return index;
    }

    std::vector<double> m_rates;
    std::vector<RateLabel> m_labels;
    std::vector<std::uint32_t> m_slots = std::vector<std::uint32_t>(1024, emptySlot);
};

} // namespace tangible
