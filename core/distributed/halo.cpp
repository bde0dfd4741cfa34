#include "core/distributed/halo.h"

#include "core/support/thread_team.h"

namespace tangible {
namespace {

/// More stages bring a sweep closer to true Gauss-Seidel, and each costs a message between each pair of ranks.
unsigned stagesFor(std::uint64_t states, unsigned ranks) {
    return static_cast<unsigned>(std::clamp<std::uint64_t>(states / std::max(ranks, 4U) / 1000, 8, 128));
}

std::vector<std::size_t> stageStarts(const std::vector<StateIndex>& listed, std::size_t ownerSize, unsigned stages,
                                     std::size_t offset) {
    std::vector<std::size_t> starts{offset};
    for (unsigned stage = 0; stage < stages; ++stage) {
        const auto end = std::lower_bound(listed.begin(), listed.end(), partOf(ownerSize, stage, stages).second);
        starts.push_back(offset + static_cast<std::size_t>(end - listed.begin()));
    }
    return starts;
}

} // namespace

Halo::Halo(Ranks& ranks, const Numbering& numbering, const ByRank<StateIndex>& ghosts)
    : m_ranks(&ranks), m_stages(stagesFor(numbering.total(), ranks.count())), m_lent(ranks.trade(ghosts)) {
    const std::size_t size = numbering.sizeOf(ranks.own());
    std::size_t slot = size;
    for (unsigned rank = 0; rank < ranks.count(); ++rank) {
        m_lentAt.push_back(stageStarts(m_lent[rank], size, m_stages, 0));
        m_ghostsAt.push_back(stageStarts(ghosts[rank], numbering.sizeOf(rank), m_stages, slot));
        slot += ghosts[rank].size();
    }
}

std::uint64_t Halo::bytes() const {
    std::uint64_t total = 0;
    for (const std::vector<StateIndex>& lent : m_lent)
        total += lent.size() * sizeof(StateIndex);
    return total;
}

void Halo::addToOwners(double* values) const {
    ByRank<double> parts(m_lent.size());
    for (unsigned first = 0; first < m_stages; first += stagesAtOnce) {
        const unsigned end = std::min(first + stagesAtOnce, m_stages);
        for (unsigned rank = 0; rank < parts.size(); ++rank)
            parts[rank].resize(m_lentAt[rank][end] - m_lentAt[rank][first]);
        m_ranks->exchange(
            [&](unsigned r) { return std::span<double>(values + m_ghostsAt[r][first], values + m_ghostsAt[r][end]); },
            [&](unsigned r) { return std::span(parts[r]); });
        for (unsigned rank = 0; rank < parts.size(); ++rank)
            for (std::size_t i = 0; i < parts[rank].size(); ++i)
                values[m_lent[rank][m_lentAt[rank][first] + i]] += parts[rank][i];
    }
}

} // namespace tangible
