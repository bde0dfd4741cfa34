#include "core/markov/stationary/basins.h"

#include "core/markov/stationary/stationary.h"
#include "core/support/disjoint_sets.h"

#include <numeric>

namespace tangible {
namespace {

constexpr std::uint32_t noBasin = UINT32_MAX;

/// Joins each basin with its feeder, and numbers the unions. False if none has a feeder.
bool joinFeeders(Basins& basins, const std::vector<std::uint32_t>& feeder) {
    DisjointSets unions(basins.count);
    for (std::uint32_t basin = 0; basin < basins.count; ++basin)
        if (feeder[basin] != noBasin)
            unions.unite(basin, feeder[basin]);
    std::vector<std::uint32_t> number(basins.count);
    std::uint32_t count = 0; // A union's least member stands for it, so one ascending pass numbers them all.
    for (std::uint32_t basin = 0; basin < basins.count; ++basin)
        number[basin] = unions.find(basin) == basin ? count++ : number[unions.find(basin)];
    for (std::uint32_t& basin : basins.of)
        basin = number[basin];
    return std::exchange(basins.count, count) != count;
}

} // namespace

Basins findBasins(const Chain& chain, std::span<const double> weights, ThreadTeam& team) {
    const std::size_t size = chain.size();
    Basins basins{std::vector<std::uint32_t>(size), static_cast<std::uint32_t>(size)};
    std::iota(basins.of.begin(), basins.of.end(), 0);
    PodArray<double> strongest(size); // The greatest flow into each state from another basin, and its source.
    PodArray<StateIndex> strongestFrom(size);
    const unsigned parts = team.partsFor(chain.edgeCount(), 100'000);
    for (bool merged = true; merged && basins.count > 1;) {
        team.run(parts, [&](unsigned part) {
            chain.visit([&, range = partOf(size, part, parts), of = basins.of.data()](const auto view) {
                for (std::size_t state = range.first; state < range.second; ++state) {
                    double best = 0;
                    StateIndex from = 0;
                    for (std::size_t edge = view.first[state], end = view.first[state + 1]; edge < end; ++edge) {
                        const StateIndex source = view.source(edge);
                        const double flow =
                            weights[source] * view.rate(edge) * static_cast<double>(of[source] != of[state]);
                        const StateIndex better =
                            flow > best ? UINT32_MAX : 0; // A mask, as a branch would be mispredicted.
                        from = (source & better) | (from & ~better);
                        best = std::max(best, flow);
                    }
                    strongest[state] = best;
                    strongestFrom[state] = from;
                }
            });
        });
        std::vector<double> toBeat(basins.count);
        for (std::size_t state = 0; state < size; ++state)
            toBeat[basins.of[state]] =
                std::max(toBeat[basins.of[state]], Basins::weakFlow * weights[state] * chain.exitRates()[state]);
        std::vector<std::uint32_t> feeder(basins.count, noBasin);
        for (std::size_t state = 0; state < size; ++state) {
            if (const std::uint32_t basin = basins.of[state]; strongest[state] > toBeat[basin]) {
                toBeat[basin] = strongest[state];
                feeder[basin] = basins.of[strongestFrom[state]];
            }
        }
        merged = joinFeeders(basins, feeder);
    }
    return basins;
}

Aggregation::Aggregation(const Chain& chain, Basins basins) : m_basins(std::move(basins)) {
    const std::vector<std::uint32_t>& of = m_basins.of;
    std::vector<StateIndex> byBasin(chain.size());
    std::iota(byBasin.begin(), byBasin.end(), 0);
    std::stable_sort(byBasin.begin(), byBasin.end(), [&of](StateIndex a, StateIndex b) { return of[a] < of[b]; });
    std::vector<ChainEdge> edges; // By target, so that `chainOf` keeps their numbers.
    std::vector<std::uint32_t> lastEdgeFrom(m_basins.count, noBasin);
    for (const StateIndex state : byBasin) {
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            if (of[source] == of[state])
                return;
            std::uint32_t& edge = lastEdgeFrom[of[source]];
            if (edge == noBasin || edges[edge].target != of[state]) {
                edge = static_cast<std::uint32_t>(edges.size());
                edges.push_back({of[source], of[state], 1});
            }
            m_crossings.push_back({source, edge, chain.rates()[rate]});
        });
    }
    m_coarse = chainOf(m_basins.count, std::move(edges));
}

Result<Done> Aggregation::correct(std::span<double> weights, const Job& job) const {
    const std::vector<std::uint32_t>& of = m_basins.of;
    std::vector<double> mass(m_basins.count);
    for (std::size_t state = 0; state < weights.size(); ++state)
        mass[of[state]] += weights[state];
    std::vector<double> rates(m_coarse.edgeCount(), std::numeric_limits<double>::min());
    for (const Crossing& crossing : m_crossings)
        rates[crossing.coarseEdge] += weights[crossing.source] / mass[of[crossing.source]] * crossing.rate;
    const auto shares =
        solveIrreducible(m_coarse.withRates(std::move(rates)),
                         {.tolerance = 1e-10, .guess = mass, .proof = StationaryOptions::Proof::Skipped}, job.share(1));
    if (!shares)
        return shares.errors();
    const double total = std::accumulate(mass.begin(), mass.end(), 0.0);
    for (std::size_t state = 0; state < weights.size(); ++state)
        weights[state] = weights[state] / mass[of[state]] * shares->probability[of[state]] * total;
    return Done{};
}

} // namespace tangible
