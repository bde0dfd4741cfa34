#include "core/markov/stationary/stationary.h"

#include "core/markov/proof/cut_check.h"
#include "core/markov/stationary/proved_iteration.h"
#include "core/markov/stationary/refinement.h"
#include "core/markov/stationary/series_merging.h"
#include "core/support/log.h"

#include <cmath>

namespace tangible {
namespace {

/// Tries the methods in the order of their likely cost, giving each a budget before the next has its turn.
class SolverLadder {
public:
    SolverLadder(const Chain& chain, StationaryOptions options, const Job& job)
        : m_chain(chain), m_options(std::move(options)), m_job(job), m_edges(static_cast<double>(chain.edgeCount())) {}

    Result<Stationary> solve() {
        const bool looksEasy = m_chain.size() <= 1000 || Elimination::bandOperations(m_chain) <= 1000 * m_edges;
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
            if (m_wide)
                return std::move(*m_wide);
        }
        if (auto outcome = eliminate(mostOperations))
            return std::move(*outcome);
        if (m_outOfMemory)
            return *m_outOfMemory;
        return Diagnostic{Status::NotConverged,
                          msg("No solution could be proved in %1 sweeps, and the chain is too large to solve directly. "
                              "Use a smaller model, bring its rates closer together, or simulate.",
                              sweepsMade())};
    }

private:
    static constexpr double mostOperations = 1e12;
    using Outcome = std::optional<Result<Stationary>>;

    [[nodiscard]] std::size_t sweepsMade() const { return m_iteration ? m_iteration->sweeps() : m_sweepsBefore; }

    bool fits(std::uint64_t bytes) {
        auto limit = m_job.overMemory(m_options.bytesInUse + bytes +
                                      (m_iteration ? Iteration::bytesPerState * m_chain.size() : 0));
        if (limit && !m_iteration)
            m_outOfMemory = limit;
        return !limit;
    }

    void dropIteration() {
        m_sweepsBefore = sweepsMade();
        m_iteration.reset();
    }

    Outcome eliminate(double budget) {
        if (m_options.choice == StationaryOptions::Choice::IterationOnly || budget == 0 ||
            !Elimination::mayTakeAtMost(m_chain, budget))
            return std::nullopt;
        if (!m_plan && fits(60 * (m_chain.edgeCount() + m_chain.size())))
            m_plan.emplace(m_chain, mostOperations);
        if (!m_plan || m_plan->operations() > budget || !fits(m_plan->bytes() + bytesToCheckCuts(m_chain)))
            return std::nullopt;
        dropIteration();
        auto factors = m_plan->factorise(m_job);
        if (!factors)
            return factors.errors();
        Stationary solution{.method = {.sweeps = m_sweepsBefore}};
        ErrorBound& bound = solution.method.bound;
        const std::vector<WideReal> weights = (*factors)->weights();
        bound = m_options.proof == StationaryOptions::Proof::Required
                    ? checkCuts(m_chain, weights, m_options.rateError)
                    : ErrorBound{1e-15 * std::sqrt(static_cast<double>(m_chain.size())), 0, Guarantee::Estimated};
        solution.probability = normalised(weights, bound);
        if (bound.guarantee == Guarantee::Proved && bound.relative > m_options.tolerance)
            if (const auto refined = refineByFactors(std::move(*factors), solution); !refined)
                return refined.errors();
        if (m_wide && m_wide->method.bound.relative < bound.relative)
            return std::move(*m_wide);
        return solution;
    }

    Result<Done> refineByFactors(std::unique_ptr<EliminationFactors> factors, Stationary& solution) {
        constexpr double leastShareOfFlow = 1e-3; // A less busy last state makes a poor one to pin.
        logDetail(Message::join({"the cuts prove a relative error of ", solution.method.bound.relative}, ""));
        const std::unique_ptr<Sweeper> share = makeThreadedSweeper(m_chain, m_job.limits().threads);
        const auto flowAt = [&](StateIndex s) { return solution.probability[s] * m_chain.exitRates()[s]; };
        if (const auto busiest = busiestState(*share, solution.probability);
            flowAt(m_plan->lastState()) < leastShareOfFlow * flowAt(*busiest)) {
            factors.reset();
            m_plan.emplace(m_chain, HUGE_VAL, busiest);
            auto again = m_plan->factorise(m_job);
            if (!again)
                return again.errors();
            factors = std::move(*again);
        }
        ProposedWeights weights{solution.probability};
        const auto bound = refineUntilProved(*share, *solverByFactors(*m_plan, *factors), weights, m_options, m_job);
        if (!bound)
            return bound.errors();
        if (bound->relative < solution.method.bound.relative) {
            solution.probability = std::move(weights.high);
            solution.method.bound = *bound;
        }
        return Done{};
    }

    Outcome iterate(std::size_t sweeps) {
        if (m_options.choice == StationaryOptions::Choice::EliminationOnly || m_sweepsAreExhausted)
            return std::nullopt;
        if (!m_iteration) {
            if (!fits(Iteration::bytesPerState * m_chain.size()))
                return std::nullopt;
            m_outOfMemory.reset();
            std::vector<double> guess = std::move(m_options.guess);
            StationaryOptions options = m_options;
            options.guess = std::move(guess);
            m_iteration.emplace(makeThreadedSweeper(m_chain, m_job.limits().threads), std::move(options), m_job);
        }
        const auto outcome = m_iteration->run(sweeps);
        if (!outcome)
            return outcome.errors();
        if (*outcome == ProvedIteration::Outcome::Unfinished)
            return std::nullopt;
        Stationary solution = std::move(m_iteration->solution());
        dropIteration();
        m_sweepsAreExhausted = true;
        if (*outcome == ProvedIteration::Outcome::Exhausted)
            tryCuts(solution);
        if (*outcome == ProvedIteration::Outcome::Proved || solution.method.bound.relative <= m_options.tolerance)
            return solution;
        if (solution.method.bound.isUseful())
            m_wide = std::move(solution);
        return std::nullopt;
    }

    /// For a chain so stiff that a certificate would need more digits than a double has.
    void tryCuts(Stationary& solution) {
        if (!fits(bytesToCheckCuts(m_chain)))
            return;
        const std::vector<WideReal> weights(solution.probability.begin(), solution.probability.end());
        ErrorBound bound = checkCuts(m_chain, weights, m_options.rateError);
        logDetail(Message::join({"the cuts prove a relative error of ", bound.relative}, ""));
        if (bound.relative < solution.method.bound.relative) {
            solution.probability = normalised(weights, bound);
            solution.method.bound = bound;
        }
    }

    const Chain& m_chain;
    StationaryOptions m_options;
    const Job& m_job;
    double m_edges;
    std::optional<Elimination> m_plan;
    std::optional<ProvedIteration> m_iteration;
    std::size_t m_sweepsBefore = 0;
    bool m_sweepsAreExhausted = false;
    std::optional<Stationary> m_wide; ///< Proved, but not to the tolerance.
    std::optional<Diagnostic> m_outOfMemory;
};

Result<Stationary> solveMerged(const Chain& chain, StationaryOptions options, const Job& job) {
    if (chain.size() == 1)
        return Stationary{{1.0}};
    const auto merged = chain.size() > 32 && !job.overMemory(options.bytesInUse + 2 * chain.bytes())
                            ? MergedSeries::of(chain)
                            : std::nullopt;
    if (!merged)
        return SolverLadder(chain, std::move(options), job).solve();
    const double rateError = options.rateError;
    options.guess = merged->remaining(options.guess);
    options.bytesInUse += merged->chain().bytes();
    options.tolerance /= 2.1; // Normalising again doubles the error.
    auto solution = solveMerged(merged->chain(), std::move(options), job);
    if (solution) {
        solution->probability = merged->expand(chain, solution->probability);
        solution->method.bound = merged->expand(chain, solution->method.bound, rateError);
        markAsPossible(solution->probability, solution->method.bound);
    }
    return solution;
}

} // namespace

void SolverMethod::merge(const SolverMethod& other) {
    kind = std::max(kind, other.kind);
    sweeps += other.sweeps;
    error = std::max(error, other.error);
    amplification = std::max(amplification, other.amplification);
    bound = eitherOf(bound, other.bound);
}

Result<Stationary> solveIrreducible(const Chain& chain, StationaryOptions options, const Job& job) {
    auto solution = solveMerged(chain, std::move(options), job);
    if (!solution)
        return solution;
    solution->method.error = solution->method.bound.relative;
    if (!solution->method.bound.isUseful() ||
        !std::ranges::all_of(solution->probability, [](double p) { return std::isfinite(p); }))
        return Diagnostic{Status::NotConverged,
                          msg("The rates lie too far apart for the chain to be solved. Bring them closer together.")};
    return solution;
}

} // namespace tangible
