#pragma once

#include "core/explore/state_store.h"
#include "core/support/thread_team.h"

#include <span>
#include <vector>

namespace tangible {

/// Gives states their numbers in a store, adding the new ones: an open-addressing table of 32-bit entries.
class StateNumberer {
public:
    /// The most states that a store can hold.
    static constexpr std::uint64_t capacity = 3'000'000'000;

    /// Packed states to look up, and after `number` their numbers.
    struct alignas(64) Batch {
        const Word* states = nullptr;
        std::size_t count = 0;
        PodArray<StateIndex> numbers;

    private:
        friend class StateNumberer;
        struct Claim {
            std::uint32_t position;
            std::uint32_t slot;
        };
        PodArray<std::uint64_t> m_hashes;
        PodArray<Claim> m_claims;
        std::vector<std::pair<std::uint32_t, std::uint32_t>>
            m_displaced; ///< Later positions, and those that took over.
        std::size_t m_firstNew = 0;
    };

    StateNumberer(StateStore& store, ThreadTeam& team) : m_store(store), m_team(team) {}

    /// Works on the batches in parallel. New states are numbered in the order of their first occurrence, so the
    /// result does not depend on threads or timing. `then(part)` is called on each batch's thread once it is done.
    void number(std::span<Batch> batches, const std::function<void(unsigned)>& then = {});
    /// Must be called when the store has been repacked.
    void rebuild() { rebuild(m_bits); }
    /// The size of the table once it has room for `more` further states.
    [[nodiscard]] std::uint64_t bytesFor(std::size_t more) const { return sizeof(std::uint32_t) << bitsFor(more); }

private:
    [[nodiscard]] unsigned bitsFor(std::size_t more) const;
    void rebuild(unsigned bits);
    template <std::size_t FixedWords>
    void probe(std::span<Batch> batches, unsigned part);
    void storeNew(Batch& batch, unsigned part, std::size_t known);

    StateStore& m_store;
    ThreadTeam& m_team;
    /// 0 is empty. Otherwise the low `m_bits` bits hold a number plus 1, and the rest are bits of the hash.
    PodArray<std::uint32_t> m_slots;
    unsigned m_bits = 0;
    /// While probing, a new state goes by the store's size plus its position: its batch times 2^`m_strideBits`,
    /// plus its place in the batch.
    unsigned m_strideBits = 0;
    PodArray<StateIndex> m_numberAt; ///< By position.
};

} // namespace tangible
