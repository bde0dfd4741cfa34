#include "tests/core/markov/exact_chain.h"

#include <cmath>

namespace tangible::test {
namespace {

/// Solves a regular system whose last column is the right side.
Fractions solveExactly(std::vector<Fractions> rows) {
    const std::size_t size = rows.size();
    for (std::size_t k = 0; k < size; ++k) {
        std::swap(rows[k], *std::find_if(rows.begin() + static_cast<std::ptrdiff_t>(k), rows.end(),
                                         [k](const Fractions& row) { return row[k] != 0; }));
        for (std::size_t i = 0; i < size; ++i) {
            const mpq_class factor = rows[i][k] / rows[k][k];
            for (std::size_t j = k; j <= size && i != k && factor != 0; ++j)
                rows[i][j] -= factor * rows[k][j];
        }
    }
    Fractions solution;
    for (std::size_t i = 0; i < size; ++i)
        solution.emplace_back(rows[i][size] / rows[i][i]);
    return solution;
}

std::vector<std::vector<bool>> reachability(std::size_t states, const std::vector<ChainEdge>& edges) {
    std::vector<std::vector<bool>> reaches(states, std::vector<bool>(states));
    for (const ChainEdge& edge : edges)
        reaches[edge.source][edge.target] = true;
    for (std::size_t via = 0; via < states; ++via) {
        reaches[via][via] = true;
        for (std::size_t from = 0; from < states; ++from)
            for (std::size_t to = 0; to < states && reaches[from][via]; ++to)
                reaches[from][to] = reaches[from][to] || reaches[via][to];
    }
    return reaches;
}

} // namespace

// The unknowns are the time spent in each transient state, and the long-run probability of each recurrent one.
Fractions exactLongRun(std::size_t states, const std::vector<ChainEdge>& edges) {
    const auto reaches = reachability(states, edges);
    std::vector<std::optional<std::size_t>> classOf(states); // By its first member.
    for (std::size_t state = 0; state < states; ++state) {
        bool returns = true;
        for (std::size_t other = 0; other < states; ++other)
            returns = returns && (!reaches[state][other] || reaches[other][state]);
        if (returns)
            classOf[state] = std::find(reaches[state].begin(), reaches[state].end(), true) - reaches[state].begin();
    }
    // A class's first equation says that it holds all that has entered it; the others are balances.
    std::vector<Fractions> rows(states, Fractions(states + 1));
    rows[classOf[0].value_or(0)][states] = 1;
    for (std::size_t state = 0; state < states; ++state)
        if (classOf[state])
            rows[*classOf[state]][state] = 1;
    for (const ChainEdge& edge : edges) {
        if (classOf[edge.source] != edge.source)
            rows[edge.source][edge.source] += edge.rate;
        if (!classOf[edge.source])
            rows[classOf[edge.target].value_or(edge.target)][edge.source] -= edge.rate;
        else if (classOf[edge.target] != edge.target)
            rows[edge.target][edge.source] -= edge.rate;
    }
    Fractions solution = solveExactly(std::move(rows));
    for (std::size_t state = 0; state < states; ++state)
        if (!classOf[state])
            solution[state] = 0;
    return solution;
}

std::vector<ChainEdge> randomChain(ChainShape shape, StateIndex states, std::mt19937& random) {
    const auto within = [&](double decades) {
        return std::pow(10, std::uniform_real_distribution(-decades, decades)(random));
    };
    const auto below = [&](StateIndex count) { return static_cast<StateIndex>(random() % count); };
    const double spread = shape == ChainShape::NearlyDecomposable ? 1 : 1 + below(9);
    const double coupling = std::pow(10, -3.0 - below(25));
    const StateIndex block = shape == ChainShape::Stiff ? states : 2 + below(3);
    std::vector<ChainEdge> edges;
    for (StateIndex first = 0; first < states; first += block) {
        const StateIndex size = std::min(block, states - first);
        for (StateIndex i = 0; i < size; ++i) {
            edges.push_back({first + i, first + (i + 1) % size, within(spread)});
            edges.push_back({first + i, first + below(size), within(spread)});
        }
        const StateIndex member = first + below(size);
        if (shape == ChainShape::NearlyDecomposable)
            edges.push_back({member, first + size == states ? below(size) : first + size, coupling * within(2)});
        else if (first > 0)
            edges.push_back({below(first), member, within(spread)});
    }
    std::erase_if(edges, [](const ChainEdge& edge) { return edge.source == edge.target; });
    return edges;
}

} // namespace tangible::test
