#pragma once

#include "core/markov/stationary/anderson.h"
#include "core/markov/stationary/stationary.h"
#include "core/markov/stationary/sweeper.h"

#include <optional>

namespace tangible {

/// Accelerated Gauss-Seidel sweeps over an irreducible chain, with aggregation where the chain has several basins.
///
/// A small change between sweeps does not show convergence, so it stops only when three things hold: the change is
/// below 1e-10 in every state (less with basins); it is small enough for the tolerance even when multiplied by the
/// largest ratio of error to change seen on the way; and the chain has one basin, or aggregating its basins changes
/// nothing.
class Iteration {
public:
    static constexpr std::size_t bytesPerState = 2 * sizeof(double) + Anderson::bytesPerWeight + 16;

    /// `job` must outlive it. Where the chain is shared among processes, all must make the same calls.
    Iteration(std::unique_ptr<Sweeper> sweeper, StationaryOptions options, const Job& job);

    /// Goes on until it has converged (true), or has made `mostSweeps` in all or ceased to make progress (false).
    [[nodiscard]] Result<bool> run(std::size_t mostSweeps);
    [[nodiscard]] Stationary solution() &&;
    [[nodiscard]] const SolverMethod& method() const { return m_method; }

private:
    void sweep(const double* from, double* to);
    [[nodiscard]] Result<Done> map();
    [[nodiscard]] bool meetsTolerance(const Anderson::Change& change);
    /// Finds the basins anew, and returns whether there are several.
    [[nodiscard]] Result<bool> reviewBasins();
    void guard(const Anderson::Change& change);
    void dropShrinkingWeights();
    [[nodiscard]] bool tiltEvenStart(const Anderson::Change& change);

    std::unique_ptr<Sweeper> m_sweeper;
    ProcessGroup& m_peers;
    const Job& m_job;
    double m_tolerance;
    std::uint64_t m_bytesInUse;
    std::uint64_t m_states; ///< Of all peers.
    bool m_startsEven;
    std::vector<double> m_weights;
    std::vector<double> m_image;
    std::vector<double> m_scratch;
    std::optional<Anderson> m_anderson;
    Sweeper::BasinSearch m_basins;
    SolverMethod m_method;

    bool m_basinsAreFresh = false; ///< They were found from the present weights.
    std::size_t m_nextReview;
    double m_changeAtMark = 0; ///< When the drift was last taken.
    double m_bestNorm = 0;
    std::size_t m_lastProgress = 0;
    std::size_t m_plainUntil = 0; ///< Acceleration rests until this sweep.
    std::size_t m_patience = 60;
    std::size_t m_nextDrop = 40;
};

} // namespace tangible
