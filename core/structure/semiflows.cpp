#include "core/structure/semiflows.h"

#include "core/structure/elimination.h"
#include "core/structure/extreme_rays.h"

#include <map>

namespace tangible {
namespace {

template <typename Int>
using Vectors = std::vector<exact::Vector<Int>>;

template <typename Int>
Vectors<Int> rowsOf(const IntegerMatrix& matrix) {
    Vectors<Int> rows(matrix.rows.size());
    for (std::size_t r = 0; r < rows.size(); ++r)
        for (const IntegerMatrix::Entry& entry : matrix.rows[r])
            rows[r].push_back({entry.index, Int(entry.value)});
    return rows;
}

std::vector<Flow> widened(const Vectors<std::int64_t>& vectors) {
    std::vector<Flow> flows(vectors.size());
    for (std::size_t i = 0; i < flows.size(); ++i) {
        flows[i].reserve(vectors[i].size());
        for (const exact::Entry<std::int64_t>& entry : vectors[i])
            flows[i].push_back({entry.index, entry.value});
    }
    return flows;
}

template <typename Int>
Vectors<Int> kernelOf(Vectors<Int> rows, std::uint32_t columns, Budget& budget) {
    using Elimination = exact::Elimination<Int>;
    Vectors<Int> basis;
    for (auto& row : Elimination(std::move(rows), columns, Elimination::Mode::Gauss).run(budget))
        basis.push_back(std::move(row.recipe));
    return basis;
}

/// The sum of `ray[i]` times `alternatives[ray[i].index][choice[i]]`. `dense` is all zeros before and after.
template <typename Int>
exact::Vector<Int> substitute(const exact::Vector<Int>& ray, const std::vector<Vectors<Int>>& alternatives,
                              const std::vector<std::size_t>& choice, std::vector<Int>& dense) {
    const Int one = 1;
    std::vector<std::uint32_t> touched;
    for (std::size_t i = 0; i < ray.size(); ++i) {
        for (const exact::Entry<Int>& entry : alternatives[ray[i].index][choice[i]]) {
            if (dense[entry.index] == 0)
                touched.push_back(entry.index);
            dense[entry.index] = exact::productSum(one, dense[entry.index], ray[i].value, entry.value);
        }
    }
    std::ranges::sort(touched);
    exact::Vector<Int> sum;
    sum.reserve(touched.size());
    for (const std::uint32_t index : touched)
        sum.push_back({index, std::exchange(dense[index], Int(0))});
    exact::makePrimitive(sum);
    return sum;
}

/// Adds to `found` each ray with each choice among the equal rows that its coordinates stand for.
template <typename Int>
void expand(const Vectors<Int>& rays, const std::vector<Vectors<Int>>& alternatives, std::size_t coordinates,
            Vectors<Int>& found, Budget& budget) {
    std::vector<Int> dense(coordinates);
    std::uint64_t bytes = 0;
    const bool running = !budget.cutOff();
    for (const exact::Vector<Int>& ray : rays) {
        std::vector<std::size_t> choice(ray.size());
        for (std::size_t digit = 0; digit < ray.size();) {
            exact::Vector<Int> semiflow = substitute(ray, alternatives, choice, dense);
            if (!budget.admits(found.size(), semiflow.size()))
                return;
            found.push_back(std::move(semiflow));
            bytes += 128 * found.back().size();
            if (!budget.spend(10 * exact::costOf(found.back())) || !budget.holds(0, bytes)) {
                if (running)
                    return;
                break;
            }
            for (digit = 0; digit < ray.size() && ++choice[digit] == alternatives[ray[digit].index].size(); ++digit)
                choice[digit] = 0;
        }
    }
}

/// Most of a Petri net is sequences and parallel branches. Those are folded away, repeatedly, without any search;
/// only what is left goes to the double description method.
template <typename Int>
Vectors<Int> semiflowsOf(Vectors<Int> rows, std::uint32_t columns, Budget& budget, int depth = 0) {
    constexpr int deepestFolding = 100;
    using Elimination = exact::Elimination<Int>;
    const std::size_t coordinates = rows.size();
    Vectors<Int> found;
    Vectors<Int> folded;
    std::vector<Vectors<Int>> alternatives;
    std::map<exact::Vector<Int>, std::size_t> known;
    bool merged = false;
    for (auto& row : Elimination(std::move(rows), columns, Elimination::Mode::KeepingSigns).run(budget)) {
        if (row.left.empty()) {
            if (budget.admits(found.size()))
                found.push_back(std::move(row.recipe));
            continue;
        }
        const auto [at, isNew] = known.try_emplace(row.left, folded.size());
        if (isNew) {
            folded.push_back(std::move(row.left));
            alternatives.emplace_back();
        }
        merged = merged || !isNew;
        alternatives[at->second].push_back(std::move(row.recipe));
    }
    if (budget.cutOff() || folded.empty())
        return found;
    Vectors<Int> rays;
    if (merged && depth < deepestFolding) {
        rays = semiflowsOf(std::move(folded), columns, budget, depth + 1);
    } else if (Vectors<Int> basis = kernelOf(std::move(folded), columns, budget); !budget.cutOff()) {
        rays = exact::ExtremeRays<Int>(std::move(basis), static_cast<std::uint32_t>(alternatives.size())).run(budget);
    }
    expand(rays, alternatives, coordinates, found, budget);
    return found;
}

template <typename Int>
Vectors<Int> sortedSemiflows(const IntegerMatrix& matrix, Budget& budget) {
    Vectors<Int> found = semiflowsOf(rowsOf<Int>(matrix), matrix.columns, budget);
    std::sort(found.begin(), found.end());
    return found;
}

/// Of a flow and its negative, chooses the one with more positive terms, or else with a positive first term.
template <typename Int>
void orientFlow(exact::Vector<Int>& flow) {
    const auto negative = std::ranges::count_if(flow, [](const exact::Entry<Int>& term) { return term.value < 0; });
    const auto positive = std::ssize(flow) - negative;
    if (negative > positive || (negative == positive && flow.front().value < 0))
        for (exact::Entry<Int>& term : flow)
            term.value = -term.value;
}

template <typename Int>
Vectors<Int> sortedFlows(const IntegerMatrix& matrix, const Effort& effort, Budget& budget) {
    using Elimination = exact::Elimination<Int>;
    Elimination elimination(rowsOf<Int>(matrix), matrix.columns, Elimination::Mode::Gauss);
    elimination.limitFill(effort.maxTerms);
    Vectors<Int> found;
    bool finished = true;
    for (auto& row : elimination.run(budget)) {
        finished = finished && row.left.empty();
        if (row.left.empty() && budget.admits(found.size(), row.recipe.size())) {
            orientFlow(row.recipe);
            found.push_back(std::move(row.recipe));
        }
    }
    if (!finished)
        budget.giveUp();
    std::sort(found.begin(), found.end());
    return found;
}

} // namespace

Listing<Semiflow> minimalSemiflows(const IntegerMatrix& matrix, const Effort& effort, const Job& job) {
    try {
        Budget budget(effort, job);
        return {widened(sortedSemiflows<std::int64_t>(matrix, budget)), budget.cutOff()};
    } catch (const exact::Overflow&) {
        Budget budget(effort, job);
        return {sortedSemiflows<mpz_class>(matrix, budget), budget.cutOff()};
    }
}

Listing<Flow> signedFlows(const IntegerMatrix& matrix, const Effort& effort, const Job& job) {
    try {
        Budget budget(effort, job);
        return {widened(sortedFlows<std::int64_t>(matrix, effort, budget)), budget.cutOff()};
    } catch (const exact::Overflow&) {
        Budget budget(effort, job);
        return {sortedFlows<mpz_class>(matrix, effort, budget), budget.cutOff()};
    }
}

Result<std::vector<Flow>> flowBasis(const IntegerMatrix& matrix, const Job& job) {
    Budget budget(Effort::exhaustive(), job);
    std::vector<Flow> basis;
    try {
        basis = widened(kernelOf(rowsOf<std::int64_t>(matrix), matrix.columns, budget));
    } catch (const exact::Overflow&) {
        basis = kernelOf(rowsOf<mpz_class>(matrix), matrix.columns, budget);
    }
    if (const auto& cutOff = budget.cutOff())
        return *cutOff;
    return basis;
}

} // namespace tangible
