#include "core/markov/stationary/block_correction.h"

#include "core/support/compensated_sum.h"

#include <algorithm>
#include <unordered_map>

namespace tangible {

BlockCorrection::BlockCorrection(ChainShare& share, const std::vector<double>& weights,
                                 std::vector<std::uint32_t> blockOf, std::size_t blocks, const Job& job)
    : m_share(share), m_weights(weights), m_blockOf(std::move(blockOf)), m_job(job.share(job.limits().threads)),
      m_mass(blocks) {
    const Chain& chain = share.chain();
    std::unordered_map<std::uint64_t, std::size_t> linkAt;
    std::vector<double> links; // Two blocks and the flow between them, and so on.
    for (StateIndex state = 0; state < chain.size(); ++state) {
        const std::uint32_t to = m_blockOf[state];
        m_mass[to] += weights[state];
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            const std::uint32_t from = m_blockOf[source];
            if (from == to)
                return;
            m_crossings.push_back({source, to, chain.rates()[rate]});
            const auto [link, isNew] = linkAt.try_emplace(std::uint64_t{from} << 32U | to, links.size());
            if (isNew)
                links.insert(links.end(), {static_cast<double>(from), static_cast<double>(to), 0});
            links[link->second + 2] += weights[source] * chain.rates()[rate];
        });
    }
    share.peers().sum(m_mass);
    links = share.peers().concatenate(std::move(links));
    std::vector<ChainEdge> edges;
    for (std::size_t i = 0; i < links.size(); i += 3) {
        const auto from = static_cast<StateIndex>(links[i]);
        edges.push_back({from, static_cast<StateIndex>(links[i + 1]),
                         std::max(links[i + 2] / m_mass[from], std::numeric_limits<double>::min())});
    }
    m_between = chainOf(blocks, std::move(edges));
}

Result<Done> BlockCorrection::apply(std::span<const double> surplus, std::vector<double>& solution) {
    constexpr double mostOperations = 2e9;
    constexpr double accuracy = 1e-5;
    ProcessGroup& peers = m_share.peers();
    if (!m_solver) {
        auto made = makeBalanceSolver(m_between, m_mass, mostOperations, m_job);
        if (auto failure = peers.firstFailure(made ? std::nullopt : std::optional(made.error())))
            return *failure;
        m_solver = std::move(*made);
    }
    // Flows inside a block cancel, so they are left out: their rounding errors would drown those between the blocks.
    m_share.spread(solution.data());
    std::vector<CompensatedSum> sums(blocks());
    for (std::size_t state = 0; state < surplus.size(); ++state)
        sums[m_blockOf[state]].add(surplus[state]);
    for (const ChainEdge& crossing : m_crossings) {
        sums[crossing.target].add(solution[crossing.source] * crossing.rate);
        sums[m_blockOf[crossing.source]].add(-solution[crossing.source] * crossing.rate);
    }
    std::vector<double> missing(blocks());
    std::ranges::transform(sums, missing.begin(), &CompensatedSum::value);
    peers.sum(missing);
    ProcessGroup alone;
    drainAt(m_solver->pinned(), missing, alone);

    double largest = 0;
    for (std::size_t block = 0; block < blocks(); ++block)
        largest = std::max(largest, std::abs(missing[block]) / m_between.exitRates()[block] /
                                        std::max(m_mass[block], leastWeightScale));
    std::vector<double> change(blocks());
    const auto solved = m_solver->improve(missing, change, accuracy * largest);
    if (auto failure = peers.firstFailure(solved ? std::nullopt : std::optional(solved.error())))
        return *failure;
    for (std::size_t block = 0; block < blocks(); ++block)
        change[block] /= m_mass[block];
    for (std::size_t state = 0; state < m_share.chain().size(); ++state)
        solution[state] += m_weights[state] * change[m_blockOf[state]];
    return Done{};
}

} // namespace tangible
