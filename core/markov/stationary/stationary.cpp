#include "core/markov/stationary/stationary.h"

#include "core/markov/stationary/elimination.h"
#include "core/markov/stationary/iteration.h"
#include "core/markov/stationary/series_merging.h"

#include <cmath>

namespace tangible {
namespace {

/// Tries the methods in the order of their likely cost, giving each a budget before the next has its turn.
class SolverLadder {
public:
    SolverLadder(const Chain& chain, StationaryOptions options, const Job& job)
        : m_chain(chain), m_options(std::move(options)), m_job(job), m_edges(static_cast<double>(chain.edgeCount())),
          m_band(Elimination::bandOperations(chain)) {}

    Result<Stationary> solve() {
        const bool looksEasy = m_chain.size() <= 1000 || m_band <= 1000 * m_edges;
        const double cheap = m_options.choice == StationaryOptions::Choice::EliminationOnly ? mostOperations
                             : looksEasy ? std::max(1e7, 1000 * m_edges)
                                         : 0;
        if (auto outcome = eliminate(cheap))
            return std::move(*outcome);
        // After each stage, elimination may cost a few times what the sweeps so far did.
        for (const std::size_t sweeps : {500U, 3000U, 20'000U, 200'000U}) {
            if (auto outcome = iterate(sweeps))
                return std::move(*outcome);
            if (auto outcome = eliminate(std::max(2e9, 20 * m_edges * static_cast<double>(sweeps))))
                return std::move(*outcome);
        }
        if (auto outcome = eliminate(mostOperations))
            return std::move(*outcome);
        if (m_outOfMemory)
            return *m_outOfMemory;
        return Diagnostic{Status::NotConverged, msg("The solution did not reach the tolerance of %1 in %2 sweeps, and "
                                                    "the chain is too large to solve directly. "
                                                    "Ask for less accuracy, use a smaller model, or simulate.",
                                                    m_options.tolerance, sweepsMade())};
    }

private:
    static constexpr double mostOperations = 1e12;
    using Outcome = std::optional<Result<Stationary>>;

    [[nodiscard]] std::size_t sweepsMade() const { return m_iteration ? m_iteration->method().sweeps : 0; }

    bool fits(std::uint64_t bytes) {
        auto limit = m_job.overMemory(m_options.bytesInUse + bytes +
                                      (m_iteration ? Iteration::bytesPerState * m_chain.size() : 0));
        if (limit && !m_iteration)
            m_outOfMemory = limit;
        return !limit;
    }

    Outcome eliminate(double budget) {
        // Choosing an order cannot be interrupted, so it is not begun where the outcome is plain.
        const bool hopeless = m_chain.size() > 1000 && (m_band > 1000 * budget || m_edges > 2e8);
        if (m_options.choice == StationaryOptions::Choice::IterationOnly || budget == 0 || hopeless)
            return std::nullopt;
        if (!m_plan && fits(60 * (m_chain.edgeCount() + m_chain.size())))
            m_plan.emplace(m_chain, mostOperations);
        if (!m_plan || m_plan->operations() > budget || !fits(m_plan->bytes()))
            return std::nullopt;
        const std::size_t sweeps = sweepsMade();
        m_iteration.reset();
        auto probability = m_plan->solve(m_job);
        if (!probability)
            return probability.errors();
        return Stationary{std::move(*probability),
                          {.sweeps = sweeps, .error = 1e-15 * std::sqrt(static_cast<double>(m_chain.size()))}};
    }

    Outcome iterate(std::size_t sweeps) {
        if (m_options.choice == StationaryOptions::Choice::EliminationOnly)
            return std::nullopt;
        if (!m_iteration) {
            if (!fits(Iteration::bytesPerState * m_chain.size()))
                return std::nullopt;
            m_outOfMemory.reset();
            StationaryOptions options{m_options.tolerance, m_options.choice, std::move(m_options.guess),
                                      m_options.amplification, m_options.bytesInUse};
            m_iteration.emplace(makeThreadedSweeper(m_chain, m_job.limits().threads), std::move(options), m_job);
        }
        const auto converged = m_iteration->run(sweeps);
        if (!converged)
            return converged.errors();
        return *converged ? Outcome(std::move(*m_iteration).solution()) : std::nullopt;
    }

    const Chain& m_chain;
    StationaryOptions m_options;
    const Job& m_job;
    double m_edges;
    double m_band;
    std::optional<Elimination> m_plan;
    std::optional<Iteration> m_iteration;
    std::optional<Diagnostic> m_outOfMemory;
};

Result<Stationary> solveUnchecked(const Chain& chain, StationaryOptions options, const Job& job) {
    if (chain.size() == 1)
        return Stationary{{1.0}};
    const auto merged = chain.size() > 32 && !job.overMemory(options.bytesInUse + 2 * chain.bytes())
                            ? MergedSeries::of(chain)
                            : std::nullopt;
    if (!merged)
        return SolverLadder(chain, std::move(options), job).solve();
    options.guess = merged->remaining(options.guess);
    options.bytesInUse += merged->chain().bytes();
    auto solution = solveUnchecked(merged->chain(), std::move(options), job);
    if (solution)
        solution->probability = merged->expand(chain, solution->probability);
    return solution;
}

} // namespace

void SolverMethod::merge(const SolverMethod& other) {
    kind = std::max(kind, other.kind);
    sweeps += other.sweeps;
    error = std::max(error, other.error);
    amplification = std::max(amplification, other.amplification);
}

Result<Stationary> solveIrreducible(const Chain& chain, StationaryOptions options, const Job& job) {
    auto solution = solveUnchecked(chain, std::move(options), job);
    if (solution && !std::all_of(solution->probability.begin(), solution->probability.end(),
                                 [](double p) { return std::isfinite(p); }))
        return Diagnostic{Status::NotConverged,
                          msg("The rates lie too far apart for the chain to be solved. Bring them closer together.")};
    return solution;
}

} // namespace tangible
