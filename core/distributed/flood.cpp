#include "core/distributed/flood.h"

#include <deque>
#include <numeric>

namespace tangible {
namespace {

template <typename T>
class Flood {
public:
    Flood(const PartitionedChain& chain, std::vector<T>& values)
        : m_ranks(*chain.ranks), m_values(values), m_isQueued(values.size()), m_changes(m_ranks.count()) {
        for (StateIndex state = 0; state < chain.size(); ++state)
            if (values[state] != 0)
                queue(state);
    }

    void raise(std::size_t slot, T value) {
        if (m_values[slot] < value) {
            m_values[slot] = value;
            queue(static_cast<StateIndex>(slot));
        }
    }

    /// `position` is among the ghosts that the one rank has of the other.
    void tell(unsigned rank, std::size_t position, T value) {
        m_changes[rank].push_back({value, static_cast<StateIndex>(position)});
        ++m_told;
    }

    /// `passOn(slot, value)` raises and tells the neighbours; `slotOf(rank, position)` finds what was told of.
    template <typename PassOn, typename SlotOf>
    Result<Done> run(PassOn passOn, SlotOf slotOf, const Job& job) {
        constexpr std::size_t mostChanges = 200'000; // Bounds the messages of a round.
        constexpr StateIndex stillBusy = UINT32_MAX;
        for (std::size_t round = 1;; ++round) {
            if (auto stop = round % 16 == 0 ? m_ranks.firstFailure(job.interruption()) : std::nullopt)
                return *stop;
            for (m_told = 0; !m_waiting.empty() && m_told < mostChanges; m_waiting.pop_front()) {
                const StateIndex slot = m_waiting.front();
                m_isQueued[slot] = 0;
                passOn(slot, m_values[slot]);
            }
            for (std::size_t rank = 0; rank < m_changes.size() && m_told > 0; ++rank)
                m_changes[rank].push_back({0, stillBusy});
            const ByRank<Change> heard = m_ranks.trade(m_changes);
            if (std::ranges::all_of(heard, [](const auto& changes) { return changes.empty(); }))
                return Done{};
            for (unsigned rank = 0; rank < m_ranks.count(); ++rank) {
                m_changes[rank].clear();
                for (const Change& change : heard[rank])
                    if (change.position != stillBusy)
                        raise(slotOf(rank, change.position), change.value);
            }
        }
    }

private:
    struct Change {
        T value;
        StateIndex position;
    };

    void queue(StateIndex slot) {
        if (std::exchange(m_isQueued[slot], 1) == 0)
            m_waiting.push_back(slot);
    }

    Ranks& m_ranks;
    std::vector<T>& m_values;
    std::vector<std::uint8_t> m_isQueued;
    std::deque<StateIndex> m_waiting;
    ByRank<Change> m_changes;
    std::size_t m_told = 0;
};

} // namespace

template <typename T>
Result<Done> floodBackward(const PartitionedChain& chain, std::vector<T>& values, const Job& job) {
    const Halo& halo = chain.halo;
    Flood<T> flood(chain, values);
    const auto passOn = [&](StateIndex slot, T value) {
        if (slot < chain.size()) {
            chain.own.forEachInto(slot, [&](StateIndex source, std::uint32_t) { flood.raise(source, value); });
        } else {
            const unsigned owner = halo.ownerOfGhost(slot);
            flood.tell(owner, slot - halo.firstGhostOf(owner), value);
        }
    };
    return flood.run(
        passOn, [&](unsigned rank, StateIndex position) { return halo.lentTo(rank)[position]; }, job);
}

template Result<Done> floodBackward(const PartitionedChain&, std::vector<std::uint8_t>&, const Job&);
template Result<Done> floodBackward(const PartitionedChain&, std::vector<std::uint64_t>&, const Job&);

Result<Done> floodForward(const PartitionedChain& chain, std::vector<std::uint32_t>& values, std::uint64_t bytesInUse,
                          const Job& job) {
    const Halo& halo = chain.halo;
    Ranks& ranks = *chain.ranks;
    // A slot leads to own states and, numbered after those rank by rank, to its ghosts elsewhere.
    std::vector<std::uint64_t> firstOutlet{chain.size()};
    for (unsigned rank = 0; rank < ranks.count(); ++rank)
        firstOutlet.push_back(firstOutlet.back() + halo.lentTo(rank).size());
    const std::uint64_t links = chain.own.edgeCount() + firstOutlet.back() - chain.size();
    auto limit = job.overMemory(bytesInUse + 4 * links + 13 * halo.slotCount());
    if (auto failure = ranks.firstFailure(firstOutlet.back() > UINT32_MAX ? tooManyEdgesOnRank() : limit))
        return *failure;
    const auto forEachLink = [&](auto use) {
        for (std::size_t state = 0; state < chain.size(); ++state)
            chain.own.forEachInto(state, [&](StateIndex source, std::uint32_t) { use(source, state); });
        for (unsigned rank = 0; rank < ranks.count(); ++rank)
            for (std::size_t i = 0; i < halo.lentTo(rank).size(); ++i)
                use(halo.lentTo(rank)[i], firstOutlet[rank] + i);
    };
    PodArray<std::uint64_t> first(halo.slotCount() + 2, 0); // Shifted by one while it serves as the cursors.
    PodArray<std::uint32_t> targets(links);
    forEachLink([&](std::size_t from, std::size_t) { ++first[from + 2]; });
    std::partial_sum(first.begin(), first.end(), first.begin());
    forEachLink([&](std::size_t from, std::size_t to) { targets[first[from + 1]++] = static_cast<std::uint32_t>(to); });

    Flood<std::uint32_t> flood(chain, values);
    const auto passOn = [&](std::size_t slot, std::uint32_t value) {
        for (std::uint64_t link = first[slot]; link < first[slot + 1]; ++link) {
            const std::uint64_t target = targets[link];
            if (target < chain.size()) {
                flood.raise(target, value);
            } else {
                const auto outlets = std::ranges::upper_bound(firstOutlet, target) - 1;
                flood.tell(static_cast<unsigned>(outlets - firstOutlet.begin()), target - *outlets, value);
            }
        }
    };
    return flood.run(
        passOn, [&](unsigned rank, StateIndex position) { return halo.firstGhostOf(rank) + position; }, job);
}

} // namespace tangible
