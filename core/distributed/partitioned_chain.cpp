#include "core/distributed/partitioned_chain.h"

#include <bit>
#include <cmath>
#include <numeric>

namespace tangible {

std::vector<std::uint64_t> PartitionedChain::numbers() const {
    std::vector<std::uint64_t> result(halo.slotCount());
    std::iota(result.begin(), result.end(), numbering.first(ranks->own()));
    halo.spread(result.data());
    return result;
}

Diagnostic tooManyEdgesOnRank() {
    return {Status::LimitReached,
            msg("One rank has more than %1 edges, the most that it can number. Use more ranks or a smaller model.",
                ChainPattern::mostEdges)};
}

PartitionedChainBuilder::PartitionedChainBuilder(Ranks& ranks, Numbering numbering)
    : m_ranks(ranks), m_numbering(std::move(numbering)), m_ownFirst(m_numbering.first(ranks.own())),
      m_size(m_numbering.sizeOf(ranks.own())), m_isSource(m_numbering.total() / 64 + 1), m_first(m_size + 2, 0) {}

Result<Done> PartitionedChainBuilder::allocate(std::vector<double> rates, std::uint64_t bytesInUse, const Job& job) {
    for (std::uint64_t number = m_ownFirst; number < m_ownFirst + m_size; ++number)
        m_isSource[number / 64] &= ~(std::uint64_t{1} << (number % 64));
    std::uint64_t slots = m_size;
    for (const std::uint64_t bits : m_isSource) {
        m_slotAt.push_back(static_cast<StateIndex>(slots));
        slots += static_cast<std::uint64_t>(std::popcount(bits));
    }
    m_rates = std::move(rates);
    m_pattern = std::make_shared<ChainPattern>(slots, m_rates.size());
    auto limit =
        job.overMemory(bytesInUse + m_edges * (m_pattern->isWide ? 8 : 4) + 4 * m_size + m_isSource.size() * 12);
    if (std::max(slots, m_edges) > ChainPattern::mostEdges)
        limit = tooManyEdgesOnRank();
    if (auto failure = m_ranks.firstFailure(limit ? limit : job.interruption()))
        return *failure;
    std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
    if (m_pattern->isWide)
        m_pattern->wide.resize(m_edges);
    else
        m_pattern->narrow.resize(m_edges);
    return Done{};
}

void PartitionedChainBuilder::place(std::uint64_t source, StateIndex target, std::uint32_t rate) {
    auto slot = static_cast<StateIndex>(source - m_ownFirst);
    if (source - m_ownFirst >= m_size) {
        const std::uint64_t before = m_isSource[source / 64] & ((std::uint64_t{1} << (source % 64)) - 1);
        slot = m_slotAt[source / 64] + static_cast<StateIndex>(std::popcount(before));
    }
    const std::uint64_t entry = m_pattern->entry(slot, rate);
    const std::uint32_t at = m_first[target + 1]++;
    if (m_pattern->isWide)
        m_pattern->wide[at] = entry;
    else
        m_pattern->narrow[at] = static_cast<std::uint32_t>(entry);
}

ByRank<StateIndex> PartitionedChainBuilder::listGhosts() const {
    ByRank<StateIndex> ghosts(m_ranks.count());
    unsigned owner = 0;
    for (std::size_t word = 0; word < m_isSource.size(); ++word) {
        for (std::uint64_t bits = m_isSource[word]; bits != 0; bits &= bits - 1) {
            const std::uint64_t number = word * 64 + static_cast<std::uint64_t>(std::countr_zero(bits));
            while (number >= m_numbering.first(owner + 1))
                ++owner;
            ghosts[owner].push_back(static_cast<StateIndex>(number - m_numbering.first(owner)));
        }
    }
    return ghosts;
}

Result<PartitionedChain> PartitionedChainBuilder::finish() && {
    Halo halo(m_ranks, m_numbering, listGhosts());
    m_first.resize(m_size + 1);
    m_pattern->first = std::move(m_first);

    PodArray<double> bySlot(halo.slotCount(), 0.0);
    Chain(m_pattern, m_rates, {}).visit([&](const auto view) {
        for (std::size_t edge = 0; edge < m_edges; ++edge)
            bySlot[view.source(edge)] += view.rate(edge);
    });
    halo.addToOwners(bySlot.data());
    PodArray<double> exitRates;
    exitRates.append(bySlot.data(), m_size);

    std::optional<Diagnostic> fault;
    if (!std::all_of(exitRates.begin(), exitRates.end(), [](double rate) { return std::isfinite(rate); }))
        fault = badInput(
            msg("The rates in some marking add up to more than a number can hold. Use a smaller unit of time."));
    if (auto failure = m_ranks.firstFailure(fault))
        return *failure;
    return PartitionedChain{&m_ranks, std::move(m_numbering), std::move(halo),
                            Chain(std::move(m_pattern), std::move(m_rates), std::move(exitRates))};
}

} // namespace tangible
