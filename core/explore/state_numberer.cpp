#include "core/explore/state_numberer.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <limits>

namespace tangible {
namespace {

constexpr StateIndex lostClaim = std::numeric_limits<StateIndex>::max();
constexpr std::size_t lookAhead = 16;

std::uint32_t lowBits(unsigned bits) {
    return static_cast<std::uint32_t>((std::uint64_t{1} << bits) - 1);
}

std::uint32_t readSlot(std::uint32_t& slot) {
    return std::atomic_ref(slot).load(std::memory_order_relaxed);
}

bool replaceSlot(std::uint32_t& slot, std::uint32_t seen, std::uint32_t entry) {
    return std::atomic_ref(slot).compare_exchange_strong(seen, entry, std::memory_order_relaxed);
}

} // namespace

unsigned StateNumberer::bitsFor(std::size_t more) const {
    unsigned bits = std::max(m_bits, 8U);
    while (bits < 32 && (m_store.size() + more) * 10 > (std::uint64_t{7} << bits))
        bits += bits < 22 ? 2 : 1;
    return bits;
}

void StateNumberer::rebuild(unsigned bits) {
    m_bits = bits;
    m_slots = {}; // The store has all that is needed, so the two tables never exist together.
    m_slots.resize(std::size_t{1} << bits);
    const unsigned parts = m_team.partsFor(m_store.size(), 20'000);
    m_team.run(parts, [&](unsigned part) {
        const auto [begin, end] = partOf(m_slots.size(), part, parts);
        std::fill(m_slots.begin() + begin, m_slots.begin() + end, 0);
    });
    const std::uint32_t mask = lowBits(bits);
    m_team.run(parts, [&](unsigned part) {
        const auto [begin, end] = partOf(m_store.size(), part, parts);
        std::array<std::uint64_t, 64> hashes{};
        for (std::size_t first = begin; first < end; first += hashes.size()) {
            const std::size_t count = std::min(hashes.size(), end - first);
            for (std::size_t i = 0; i < count; ++i) {
                hashes[i] = hashState(m_store.state(first + i), m_store.layout().words());
                __builtin_prefetch(&m_slots[hashes[i] >> (64 - bits)], 1);
            }
            for (std::size_t i = 0; i < count; ++i) {
                const auto entry = static_cast<std::uint32_t>((hashes[i] & ~mask) | (first + i + 1));
                auto slot = static_cast<std::uint32_t>(hashes[i] >> (64 - bits));
                while (readSlot(m_slots[slot]) != 0 || !replaceSlot(m_slots[slot], 0, entry))
                    slot = (slot + 1) & mask;
            }
        }
    });
}

template <std::size_t FixedWords>
void StateNumberer::probe(std::span<Batch> batches, unsigned part) {
    Batch& batch = batches[part];
    const std::size_t words = FixedWords != 0 ? FixedWords : m_store.layout().words();
    const std::size_t count = batch.count;
    const auto known = static_cast<std::uint32_t>(m_store.size());
    const Word* stored = m_store.state(0);
    const Word* states = batch.states;
    std::uint32_t* table = m_slots.data();
    const std::uint32_t mask = lowBits(m_bits);
    const unsigned shift = 64 - m_bits;
    const unsigned strideBits = m_strideBits;

    batch.m_claims.clear();
    batch.m_displaced.clear();
    batch.numbers.resize(count);
    batch.m_hashes.resize(count + 2 * lookAhead);
    StateIndex* numbers = batch.numbers.data();
    std::uint64_t* hashes = batch.m_hashes.data();
    for (std::size_t i = 0; i < count; ++i)
        hashes[i] = hashState(states + i * words, words);
    std::fill_n(hashes + count, 2 * lookAhead, 0);

    for (std::size_t i = 0; i < count; ++i) {
        __builtin_prefetch(table + (hashes[i + 2 * lookAhead] >> shift));
        const std::uint32_t soon = (readSlot(table[hashes[i + lookAhead] >> shift]) & mask) - 1;
        __builtin_prefetch(stored + (soon < known ? soon * words : 0));

        const auto position = static_cast<std::uint32_t>((std::size_t{part} << strideBits) + i);
        const std::uint32_t mine = known + position;
        const std::uint32_t tag = static_cast<std::uint32_t>(hashes[i]) & ~mask;
        for (auto slot = static_cast<std::uint32_t>(hashes[i] >> shift);;) {
            const std::uint32_t seen = readSlot(table[slot]);
            const std::uint32_t other = (seen & mask) - 1;
            if (seen != 0) {
                const std::uint32_t at = other - known;
                const auto candidate = [&] {
                    return other < known ? stored + other * words
                                         : batches[at >> strideBits].states + (at & lowBits(strideBits)) * words;
                };
                if ((seen & ~mask) != tag || !sameState(candidate(), states + i * words, words)) {
                    slot = (slot + 1) & mask;
                    continue;
                }
                if (other < mine) {
                    numbers[i] = other;
                    break;
                }
            }
            // The slot is free, or a later batch got there first and must give way.
            if (!replaceSlot(table[slot], seen, tag | (mine + 1)))
                continue;
            if (seen != 0)
                batch.m_displaced.emplace_back(other - known, position);
            batch.m_claims.add({position, slot});
            m_numberAt[position] = 0;
            numbers[i] = mine;
            break;
        }
    }
}

void StateNumberer::storeNew(Batch& batch, unsigned part, std::size_t known) {
    const std::size_t words = m_store.layout().words();
    const std::uint32_t mask = lowBits(m_bits);
    auto next = static_cast<StateIndex>(known + batch.m_firstNew);
    for (const Batch::Claim& claim : batch.m_claims) {
        if (m_numberAt[claim.position] == lostClaim)
            continue;
        const std::size_t i = claim.position - (std::size_t{part} << m_strideBits);
        std::copy_n(batch.states + i * words, words, m_store.state(next));
        m_numberAt[claim.position] = next++;
        m_slots[claim.slot] = (static_cast<std::uint32_t>(batch.m_hashes[i]) & ~mask) | next;
    }
}

void StateNumberer::number(std::span<Batch> batches, const std::function<void(unsigned)>& then) {
    const auto parts = static_cast<unsigned>(batches.size());
    std::size_t longest = 0;
    for (const Batch& batch : batches)
        longest = std::max(longest, batch.count);
    m_strideBits = static_cast<unsigned>(std::bit_width(longest));
    m_numberAt.resize((std::size_t{parts - 1} << m_strideBits) + batches.back().count);
    if (const unsigned bits = bitsFor(m_numberAt.size()); bits != m_bits)
        rebuild(bits);

    m_team.run(parts, [&](unsigned part) {
        if (m_store.layout().words() == 1)
            probe<1>(batches, part);
        else if (m_store.layout().words() == 2)
            probe<2>(batches, part);
        else
            probe<0>(batches, part);
    });

    for (Batch& batch : batches)
        batch.m_firstNew = batch.m_claims.size();
    for (const Batch& batch : batches) {
        for (const auto& [loser, winner] : batch.m_displaced) {
            m_numberAt[loser] = lostClaim;
            --batches[loser >> m_strideBits].m_firstNew;
        }
    }
    const std::size_t known = m_store.size();
    std::size_t added = 0;
    for (Batch& batch : batches)
        added += std::exchange(batch.m_firstNew, added);
    m_store.resize(known + added);
    m_team.run(parts, [&](unsigned part) { storeNew(batches[part], part, known); });
    for (const Batch& batch : batches) // In order, as a winner may itself have lost to an earlier batch.
        for (const auto& [loser, winner] : batch.m_displaced)
            m_numberAt[loser] = m_numberAt[winner];

    m_team.run(parts, [&](unsigned part) {
        const StateIndex* numberAt = m_numberAt.data();
        for (StateIndex& number : batches[part].numbers) {
            const bool isNew = number >= known;
            const StateIndex renumbered = numberAt[isNew ? number - known : 0];
            number = isNew ? renumbered : number;
        }
        if (then)
            then(part);
    });
}

} // namespace tangible
