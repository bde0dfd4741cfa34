#include "core/markov/stationary/sweeper.h"

#include "core/markov/stationary/anderson.h"
#include "core/markov/stationary/basins.h"

namespace tangible {
namespace {

/// Splits the states so that each part has about the same number of edges.
std::vector<std::size_t> blocksOf(const Chain& chain, unsigned parts) {
    std::vector<std::size_t> blocks;
    chain.visit([&](const auto view) {
        for (unsigned part = 0; part < parts; ++part)
            blocks.push_back(static_cast<std::size_t>(
                std::lower_bound(view.first, view.first + chain.size(), partOf(chain.edgeCount(), part, parts).first) -
                view.first));
    });
    blocks.push_back(chain.size());
    return blocks;
}

class ThreadedSweeper final : public Sweeper {
public:
    ThreadedSweeper(const Chain& chain, unsigned threads)
        : m_chain(chain), m_team(threads), m_blocks(blocksOf(chain, m_team.partsFor(chain.edgeCount(), 100'000))) {}

    [[nodiscard]] const Chain& chain() const override { return m_chain; }
    [[nodiscard]] ProcessGroup& peers() override { return m_alone; }
    [[nodiscard]] ThreadTeam& team() override { return m_team; }

    void sweep(const double* from, double* to) override { sweepBlocks(nullptr, smallestWeight, from, to); }
    void relax(const double* surplus, const double* from, double* to) override {
        sweepBlocks(surplus, -HUGE_VAL, from, to);
    }

    [[nodiscard]] BasinSearch findBasins(std::span<const double> weights) override {
        m_aggregation.reset();
        Basins basins = tangible::findBasins(m_chain, weights, m_team);
        if (basins.count == 1 || basins.count == m_chain.size())
            return {basins.count};
        m_aggregation.emplace(m_chain, std::move(basins));
        return {m_aggregation->basinCount(), true, m_aggregation->bytes()};
    }

    [[nodiscard]] Result<Done> correct(std::span<double> weights, const Job& job) override {
        return m_aggregation->correct(weights, job);
    }

    [[nodiscard]] std::vector<std::uint32_t> basinOfEachSlot() const override {
        return m_aggregation ? m_aggregation->basins().of : std::vector<std::uint32_t>();
    }

private:
    // Each thread sees its own new values and the others' old ones, so the result does not depend on timing.
    void sweepBlocks(const double* surplus, double least, const double* from, double* to) {
        m_team.run(static_cast<unsigned>(m_blocks.size() - 1), [&](unsigned part) {
            m_chain.visit([begin = m_blocks[part], end = m_blocks[part + 1], exitRates = m_chain.exitRates().data(),
                           surplus, least, from, to](const auto view) {
                const std::array<const double*, 2> values{from, to};
                std::size_t edge = view.first[begin];
                for (std::size_t state = begin; state < end; ++state) {
                    const double stay = 1 / exitRates[state];
                    double inflow = surplus ? surplus[state] : 0;
                    for (const std::size_t last = view.first[state + 1]; edge < last; ++edge) {
                        const std::size_t source = view.source(edge);
                        inflow += values[source - begin < state - begin ? 1 : 0][source] * view.rate(edge);
                    }
                    to[state] = std::max(inflow * stay, least);
                }
            });
        });
    }

    const Chain& m_chain;
    ProcessGroup m_alone;
    ThreadTeam m_team;
    std::vector<std::size_t> m_blocks; ///< Where each thread's states begin, and then the end.
    std::optional<Aggregation> m_aggregation;
};

} // namespace

void Sweeper::relax(const double* surplus, const double* from, double* to) {
    const Chain& own = chain();
    std::copy_n(from, own.size(), to);
    spread(to);
    for (std::size_t state = 0; state < own.size(); ++state) {
        double inflow = surplus ? surplus[state] : 0;
        own.forEachInto(state,
                        [&](StateIndex source, std::uint32_t rate) { inflow += to[source] * own.rates()[rate]; });
        to[state] = inflow / own.exitRates()[state];
    }
}

std::unique_ptr<Sweeper> makeThreadedSweeper(const Chain& chain, unsigned threads) {
    return std::make_unique<ThreadedSweeper>(chain, threads);
}

} // namespace tangible
