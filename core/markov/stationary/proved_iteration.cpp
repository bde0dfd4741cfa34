#include "core/markov/stationary/proved_iteration.h"

#include "core/markov/stationary/refinement.h"
#include "core/support/log.h"

namespace tangible {

ProvedIteration::ProvedIteration(std::unique_ptr<Sweeper> sweeper, StationaryOptions options, const Job& job)
    : m_options(std::move(options)), m_job(job) {
    StationaryOptions first{m_options.tolerance, m_options.choice, std::move(m_options.guess), m_options.amplification,
                            m_options.bytesInUse};
    m_iteration.emplace(std::move(sweeper), std::move(first), job);
}

std::size_t ProvedIteration::sweeps() const {
    return m_solution.method.sweeps + (m_iteration ? m_iteration->method().sweeps : 0);
}

void ProvedIteration::resume() {
    m_iteration.emplace(std::move(m_sweeper),
                        StationaryOptions{m_options.tolerance, m_options.choice, std::move(m_solution.probability),
                                          m_solution.method.amplification, m_options.bytesInUse},
                        m_job);
}

Result<bool> ProvedIteration::prove(SweptSolver::Effort effort) {
    StageLog log;
    Stationary proposed = std::move(*m_iteration).solution();
    m_sweeper = m_iteration->takeSweeper();
    m_iteration.reset();
    m_proposingSweeps += proposed.method.sweeps;
    m_solution.method.merge(proposed.method);
    effort.mostSweeps += 2 * m_proposingSweeps;

    constexpr std::size_t leastBasis = 3;
    const auto limit = [&] {
        const std::size_t perSlot = effort.bytesPerState() + 4 * sizeof(double);
        return m_sweeper->peers().firstFailure(
            m_job.overMemory(m_options.bytesInUse + perSlot * m_sweeper->slotCount()));
    };
    while (effort.basisSize > leastBasis && limit())
        effort.basisSize /= 2;
    if (auto failure = limit())
        return *failure;

    ProposedWeights weights{std::move(proposed.probability)};
    weights.high.resize(m_sweeper->slotCount());
    m_sweeper->spread(weights.high.data());
    SweptSolver solver(*m_sweeper, weights.high, effort, m_job);
    const auto bound = refineUntilProved(*m_sweeper, solver, weights, m_options, m_job);
    if (!bound)
        return bound.errors();
    m_solution.probability = std::move(weights.high);
    m_solution.method.bound = *bound;
    m_solution.method.sweeps += solver.sweeps();
    if (solver.usedBlocks())
        m_solution.method.kind = SolverMethod::Kind::Aggregation;
    log.finished(Message::join({"proof, in ", solver.sweeps(), " sweeps after ", m_proposingSweeps}, ""));
    return bound->relative <= m_options.tolerance;
}

/// Where no certificate fits into doubles, weights that are right to the last digits can still be checked by their
/// cuts.
Result<Done> ProvedIteration::polish() {
    resume();
    auto polished = m_iteration->polish();
    Stationary last = std::move(*m_iteration).solution();
    m_iteration.reset();
    m_solution.probability = std::move(last.probability);
    m_solution.method.sweeps += last.method.sweeps;
    m_solution.method.bound = ErrorBound::none();
    return polished;
}

Result<ProvedIteration::Outcome> ProvedIteration::run(std::size_t mostSweeps) {
    constexpr SweptSolver::Effort quick{.mostSweeps = 40, .basisSize = 6, .splitsBlocks = false};
    constexpr SweptSolver::Effort thorough{.mostSweeps = 1500};
    /// Weights that change less than this are close enough for a correction to finish them.
    constexpr double correctableChange = 1e-5;
    const bool proves = m_options.proof == StationaryOptions::Proof::Required;
    const auto sweepsLeft = [&] { return mostSweeps - std::min(mostSweeps, m_proposingSweeps); };

    const bool isFresh = std::exchange(m_isFresh, false);
    Result<bool> isClose = !isFresh && m_iteration->lastChange() < correctableChange;
    if (proves && isFresh)
        isClose = m_iteration->approach(mostSweeps);
    if (!isClose)
        return isClose.errors();
    if (proves && *isClose) {
        const auto proved = prove(isFresh ? quick : thorough);
        if (!proved || *proved)
            return proved ? Result(Outcome::Proved) : proved.errors();
        if (m_solution.method.bound.isUseful() && !isFresh)
            return Outcome::Exhausted;
        resume();
    }

    if (proves)
        m_iteration->relaxTolerance();
    const auto steady = m_iteration->run(sweepsLeft());
    if (!steady || !*steady)
        return steady ? Result(Outcome::Unfinished) : steady.errors();
    if (!proves) {
        m_solution = std::move(*m_iteration).solution();
        m_iteration.reset();
        return Outcome::Proved;
    }
    const auto proved = prove(thorough);
    if (!proved || *proved)
        return proved ? Result(Outcome::Proved) : proved.errors();
    const auto polished = m_solution.method.bound.isUseful() ? Done{} : polish();
    return polished ? Result(Outcome::Exhausted) : polished.errors();
}

} // namespace tangible
