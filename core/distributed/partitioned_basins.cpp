#include "core/distributed/partitioned_basins.h"

#include "core/markov/stationary/basins.h"
#include "core/markov/stationary/stationary.h"
#include "core/support/thread_team.h"

#include <limits>
#include <numeric>
#include <unordered_map>

namespace tangible {
namespace {

/// Calls `use(begin, end)` for pieces of a range that keep messages small, equally often on all ranks.
template <typename Use>
void forEachPiece(Ranks& ranks, std::size_t size, Use use) {
    const auto pieces = static_cast<unsigned>(std::ranges::max(ranks.fromEach(size)) / 32'768 + 1);
    for (unsigned piece = 0; piece < pieces; ++piece)
        use(partOf(size, piece, pieces).first, partOf(size, piece, pieces).second);
}

/// Calls `use(i, table[numberOf(i)])` for each entry i, where the table is spread over the ranks by `numbering`.
template <typename T, typename NumberOf, typename Use>
void lookUp(Ranks& ranks, const Numbering& numbering, const std::vector<T>& table, std::size_t entries,
            NumberOf numberOf, Use use) {
    forEachPiece(ranks, entries, [&](std::size_t begin, std::size_t end) {
        ByRank<StateIndex> questions(ranks.count());
        std::vector<unsigned> owners;
        for (std::size_t i = begin; i < end; ++i) {
            owners.push_back(numbering.ownerOf(numberOf(i)));
            questions[owners.back()].push_back(static_cast<StateIndex>(numberOf(i) - numbering.first(owners.back())));
        }
        ByRank<T> answers;
        for (const std::vector<StateIndex>& asked : ranks.trade(questions)) {
            answers.emplace_back(asked.size());
            std::ranges::transform(asked, answers.back().begin(), [&](StateIndex at) { return table[at]; });
        }
        answers = ranks.trade(answers);
        std::vector<std::size_t> taken(ranks.count());
        for (std::size_t i = begin; i < end; ++i)
            use(i, answers[owners[i - begin]][taken[owners[i - begin]]++]);
    });
}

struct BasinInflow {
    double strongest = 0; ///< From another basin,
    std::uint64_t feeder = 0;
    double toBeat = 0; ///< and what it must exceed to count.

    void merge(const BasinInflow& other) {
        if (other.strongest > strongest)
            *this = {other.strongest, other.feeder, toBeat};
        toBeat = std::max(toBeat, other.toBeat);
    }
};

/// For each basin that this rank keeps the books of, the basin that feeds it, or itself if none does.
std::vector<std::uint64_t> findFeeders(const PartitionedChain& chain, std::span<const double> weights,
                                       const std::vector<std::uint64_t>& basinOf, const Numbering& basins) {
    struct Report {
        std::uint64_t basin = 0;
        BasinInflow inflow{};
    };
    Ranks& ranks = *chain.ranks;
    const std::uint64_t first = basins.first(ranks.own());
    std::vector<BasinInflow> inflows(basins.sizeOf(ranks.own()));
    forEachPiece(ranks, chain.size(), [&](std::size_t begin, std::size_t end) {
        std::unordered_map<std::uint64_t, BasinInflow> foreign;
        for (std::size_t state = begin; state < end; ++state) {
            const std::uint64_t basin = basinOf[state];
            BasinInflow inflow{.toBeat = Basins::weakFlow * weights[state] * chain.own.exitRates()[state]};
            chain.own.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                if (basinOf[source] != basin)
                    inflow.merge({weights[source] * chain.own.rates()[rate], basinOf[source]});
            });
            (basin - first < inflows.size() ? inflows[basin - first] : foreign[basin]).merge(inflow);
        }
        ByRank<Report> reports(ranks.count());
        for (const auto& [basin, inflow] : foreign)
            reports[basins.ownerOf(basin)].push_back({basin, inflow});
        for (const std::vector<Report>& heard : ranks.trade(reports))
            for (const Report& report : heard)
                inflows[report.basin - first].merge(report.inflow);
    });
    std::vector<std::uint64_t> feeders(inflows.size());
    for (std::size_t i = 0; i < feeders.size(); ++i)
        feeders[i] = inflows[i].strongest > inflows[i].toBeat ? inflows[i].feeder : first + i;
    return feeders;
}

/// Following feeders ends in a cycle, whose least member names the union. Each pass doubles the way followed.
std::vector<std::uint64_t> nameUnions(Ranks& ranks, const Numbering& basins,
                                      const std::vector<std::uint64_t>& feeders) {
    struct Way {
        std::uint64_t end = 0;
        std::uint64_t least = 0;
    };
    const std::size_t size = feeders.size();
    std::vector<Way> ways(size);
    for (std::size_t i = 0; i < size; ++i)
        ways[i] = {feeders[i], basins.first(ranks.own()) + i};
    std::vector<std::uint64_t> names(size);
    for (unsigned pass = 1;; ++pass) {
        lookUp(
            ranks, basins, ways, size, [&](std::size_t i) { return ways[i].end; },
            [&](std::size_t i, const Way& further) {
                names[i] = further.least;
                ways[i] = {further.end, std::min(ways[i].least, further.least)};
            });
        if (pass % 3 != 0)
            continue;
        std::uint64_t strays = 0; // A name is always a member of its union, so they are right once they agree.
        lookUp(
            ranks, basins, names, size, [&](std::size_t i) { return feeders[i]; },
            [&](std::size_t i, std::uint64_t name) { strays += name != names[i] ? 1 : 0; });
        if (ranks.total(strays) == 0)
            return names;
    }
}

/// Joins each basin with its feeder. Replaces the feeders by the numbers of the unions, and returns their numbering.
Numbering joinWithFeeders(Ranks& ranks, const Numbering& basins, std::vector<std::uint64_t>& feeders) {
    const std::uint64_t first = basins.first(ranks.own());
    const std::size_t size = feeders.size();
    feeders = nameUnions(ranks, basins, feeders);
    std::vector<std::uint64_t> numbers(size);
    std::uint64_t named = 0;
    for (std::size_t i = 0; i < size; ++i)
        numbers[i] = feeders[i] == first + i ? named++ : 0;
    Numbering unions(ranks, named);
    for (std::uint64_t& number : numbers)
        number += unions.first(ranks.own());
    lookUp(
        ranks, basins, numbers, size, [&](std::size_t i) { return feeders[i]; },
        [&](std::size_t i, std::uint64_t number) { feeders[i] = number; });
    return unions;
}

} // namespace

PartitionedBasins findPartitionedBasins(const PartitionedChain& chain, std::span<const double> weights) {
    Ranks& ranks = *chain.ranks;
    std::vector<std::uint64_t> basinOf = chain.numbers();
    Numbering basins = chain.numbering;
    for (bool merged = true; merged && basins.total() > 1;) {
        std::vector<std::uint64_t> unionOf = findFeeders(chain, weights, basinOf, basins);
        Numbering unions = joinWithFeeders(ranks, basins, unionOf);
        lookUp(
            ranks, basins, unionOf, chain.size(), [&](std::size_t state) { return basinOf[state]; },
            [&](std::size_t state, std::uint64_t basin) { basinOf[state] = basin; });
        chain.halo.spread(basinOf.data());
        merged = unions.total() < basins.total();
        basins = std::move(unions);
    }
    return {std::move(basinOf), basins.total()};
}

PartitionedAggregation::PartitionedAggregation(const PartitionedChain& chain, const PartitionedBasins& basins)
    : m_chain(chain), m_count(basins.count), m_basinOf(basins.of.begin(), basins.of.end()) {
    std::unordered_map<std::uint64_t, std::uint32_t> linkBetween;
    std::vector<ChainEdge> links;
    for (std::size_t state = 0; state < chain.size(); ++state) {
        chain.own.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            const std::uint32_t from = m_basinOf[source];
            const std::uint32_t to = m_basinOf[state];
            if (from == to)
                return;
            const auto [link, isNew] =
                linkBetween.try_emplace(std::uint64_t{from} << 32U | to, static_cast<std::uint32_t>(links.size()));
            if (isNew)
                links.push_back({from, to});
            m_crossings.push_back({source, link->second, chain.own.rates()[rate]});
        });
    }
    m_links = links.size();
    m_allLinks = chain.ranks->gather(links);
}

Result<Done> PartitionedAggregation::correct(std::span<double> weights, const Job& job) const {
    Ranks& ranks = *m_chain.ranks;
    std::vector<double> mass(m_count);
    for (std::size_t state = 0; state < m_chain.size(); ++state)
        mass[m_basinOf[state]] += weights[state];
    ranks.sum(mass);
    std::vector<double> rates(m_links, std::numeric_limits<double>::min());
    for (const Crossing& crossing : m_crossings)
        rates[crossing.link] += weights[crossing.source] / mass[m_basinOf[crossing.source]] * crossing.rate;
    rates = ranks.gather(rates);

    std::vector<ChainEdge> edges = m_allLinks;
    for (std::size_t i = 0; i < edges.size(); ++i)
        edges[i].rate = rates[i];
    const Result<Stationary> coarse =
        ranks.leads()
            ? solveIrreducible(chainOf(m_count, std::move(edges)),
                               {.tolerance = 1e-10, .guess = mass, .proof = StationaryOptions::Proof::Skipped},
                               job.share(1))
            : Stationary();
    if (auto failure = ranks.firstFailureOf(coarse))
        return *failure;
    const std::vector<double> shares = ranks.broadcast(coarse->probability);
    const double total = std::accumulate(mass.begin(), mass.end(), 0.0);
    for (std::size_t state = 0; state < m_chain.size(); ++state)
        weights[state] = weights[state] / mass[m_basinOf[state]] * shares[m_basinOf[state]] * total;
    return Done{};
}

} // namespace tangible
