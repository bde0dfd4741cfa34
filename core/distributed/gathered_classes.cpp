#include "core/distributed/gathered_classes.h"

#include <numeric>
#include <tuple>

namespace tangible {
namespace {

struct GatheredEdge {
    std::uint64_t part = 0;
    std::uint64_t source = 0;
    std::uint64_t target = 0;
    double rate = 0;
};

struct GatheredShare {
    std::uint64_t state = 0;
    double probability = 0;
};

/// Puts the states of edges sorted by source in the order of a breadth-first search, which the solvers are made for.
/// Returns each one's new number.
std::vector<StateIndex> renumberBreadthFirst(std::size_t states, std::vector<ChainEdge>& edges) {
    constexpr StateIndex unseen = UINT32_MAX;
    std::vector<StateIndex> position(states, unseen);
    std::vector<StateIndex> order{0};
    position[0] = 0;
    for (std::size_t next = 0; next < order.size(); ++next) {
        const StateIndex state = order[next];
        for (auto edge = std::ranges::lower_bound(edges, state, {}, &ChainEdge::source);
             edge != edges.end() && edge->source == state; ++edge) {
            if (position[edge->target] == unseen) {
                position[edge->target] = static_cast<StateIndex>(order.size());
                order.push_back(edge->target);
            }
        }
    }
    for (ChainEdge& edge : edges)
        edge = {position[edge.source], position[edge.target], edge.rate};
    return position;
}

/// Solves one class from its edges, sorted by source, and lists each probability for the owner of its state.
Result<SolverMethod> solveGatheredClass(std::span<const GatheredEdge> gathered, const Numbering& numbering,
                                        StationaryOptions options, const Job& job, ByRank<GatheredShare>& shares) {
    std::vector<std::uint64_t> states;
    for (const GatheredEdge& edge : gathered)
        if (states.empty() || states.back() != edge.source)
            states.push_back(edge.source);
    const auto indexOf = [&](std::uint64_t number) {
        return static_cast<StateIndex>(std::ranges::lower_bound(states, number) - states.begin());
    };
    std::vector<ChainEdge> edges;
    edges.reserve(gathered.size());
    for (const GatheredEdge& edge : gathered)
        edges.push_back({indexOf(edge.source), indexOf(edge.target), edge.rate});
    const std::vector<StateIndex> position = renumberBreadthFirst(states.size(), edges);
    const Chain chain = chainOf(states.size(), std::move(edges));
    options.bytesInUse += chain.bytes();
    const auto solution = solveIrreducible(chain, std::move(options), job);
    if (!solution)
        return solution.errors();
    for (std::size_t i = 0; i < states.size(); ++i) {
        const unsigned owner = numbering.ownerOf(states[i]);
        shares[owner].push_back({states[i] - numbering.first(owner), solution->probability[position[i]]});
    }
    return solution->method;
}

} // namespace

Result<SolverMethod> GatheredClasses::solve(const std::vector<std::uint32_t>& wanted,
                                            const std::vector<std::vector<StateIndex>>& members,
                                            const PartitionedOptions& options, const Job& job,
                                            std::span<double> probability) const {
    Ranks& ranks = *m_chain.ranks;
    const auto forEachEdge = [&](const std::function<void(std::size_t, const GatheredEdge&)>& use) {
        for (std::size_t part = 0; part < wanted.size(); ++part)
            for (const StateIndex state : members[wanted[part]])
                m_chain.own.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                    if (m_classes.of(source) == wanted[part])
                        use(part % ranks.count(),
                            {part, m_numbers[source], m_numbers[state], m_chain.own.rates()[rate]});
                });
    };
    std::vector<std::uint64_t> counts(ranks.count());
    forEachEdge([&](std::size_t rank, const GatheredEdge&) { ++counts[rank]; });
    const std::uint64_t sent = std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
    ranks.reduce(std::span(counts), std::plus<>());
    const std::uint64_t taken = counts[ranks.own()];
    const auto limit = job.overMemory(options.bytesInUse + sizeof(GatheredEdge) * (sent + 3 * taken));
    if (auto failure = ranks.firstFailure(taken > ChainPattern::mostEdges ? tooManyEdgesOnRank() : limit))
        return *failure;

    ByRank<GatheredEdge> lists(ranks.count());
    forEachEdge([&](std::size_t rank, const GatheredEdge& edge) { lists[rank].push_back(edge); });
    lists = ranks.trade(lists);
    std::vector<GatheredEdge> edges;
    edges.reserve(taken);
    for (; !lists.empty(); lists.pop_back())
        edges.insert(edges.end(), lists.back().begin(), lists.back().end());
    std::ranges::sort(edges, {},
                      [](const GatheredEdge& edge) { return std::tie(edge.part, edge.source, edge.target); });

    ByRank<GatheredShare> shares(ranks.count());
    SolverMethod own;
    std::optional<Diagnostic> failure;
    for (auto begin = edges.begin(); begin != edges.end() && !failure;) {
        const auto end = std::ranges::upper_bound(begin, edges.end(), begin->part, {}, &GatheredEdge::part);
        const auto method = solveGatheredClass({begin, end}, m_chain.numbering,
                                               {.tolerance = options.tolerance,
                                                .bytesInUse = options.bytesInUse + sizeof(GatheredEdge) * taken,
                                                .rateError = options.rateError},
                                               job, shares);
        if (method)
            own.merge(*method);
        failure = method ? job.interruption() : method.error();
        begin = end;
    }
    if (auto first = ranks.firstFailure(failure))
        return *first;
    for (const std::vector<GatheredShare>& heard : ranks.trade(shares))
        for (const GatheredShare& share : heard)
            probability[share.state] = share.probability;
    SolverMethod method;
    for (const SolverMethod& each : ranks.fromEach(own))
        method.merge(each);
    return method;
}

} // namespace tangible
