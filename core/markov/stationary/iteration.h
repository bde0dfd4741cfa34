#pragma once

#include "core/markov/stationary/anderson.h"
#include "core/markov/stationary/stationary.h"
#include "core/markov/stationary/sweeper.h"

#include <optional>

namespace tangible {

/// Accelerated Gauss-Seidel sweeps over an irreducible chain, with aggregation where the chain has several basins.
///
/// It only proposes: a small change between sweeps does not show convergence, and `ProvedIteration` has the result
/// checked. The rules by which it stops decide how soon that is tried, and give an estimate where no proof is asked.
class Iteration {
public:
    static constexpr std::size_t bytesPerState = 2 * sizeof(double) + Anderson::bytesPerWeight + 16;

    /// `job` must outlive it. Where the chain is shared among processes, all must make the same calls.
    Iteration(std::unique_ptr<Sweeper> sweeper, StationaryOptions options, const Job& job);

    /// Goes on until the weights may be close enough for a proof, unless the chain has basins that it has not found yet
    /// (true). False if it finds basins, or as for `run`.
    [[nodiscard]] Result<bool> approach(std::size_t mostSweeps);
    /// Goes on until the change is small for the tolerance, even times the largest ratio of error to change seen on the
    /// way, and the chain has one basin or aggregating its basins changes nothing (true). False if it has made
    /// `mostSweeps` in all or ceased to make progress.
    [[nodiscard]] Result<bool> run(std::size_t mostSweeps);
    [[nodiscard]] Stationary solution() &&;
    /// Brings steady weights as close to their last digits as it can.
    [[nodiscard]] Result<Done> polish();
    /// From now on `run` asks only for steady weights, since the proof will say what their error is.
    void relaxTolerance() { m_tolerance = 1; }
    /// After this the iteration is of no further use.
    [[nodiscard]] std::unique_ptr<Sweeper> takeSweeper() { return std::move(m_sweeper); }
    [[nodiscard]] double lastChange() const { return m_lastChange; }
    [[nodiscard]] const SolverMethod& method() const { return m_method; }

private:
    enum class Aim : std::uint8_t { Proof, Estimate };

    [[nodiscard]] Result<bool> runFor(Aim aim, std::size_t mostSweeps);
    [[nodiscard]] bool isWorthAProof(const Anderson::Change& change);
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
    double m_lastChange = 1;
    std::optional<double> m_changeForProof;
    double m_bestNorm = 0;
    std::size_t m_lastProgress = 0;
    std::size_t m_plainUntil = 0; ///< Acceleration rests until this sweep.
    std::size_t m_patience = 60;
    std::size_t m_nextDrop = 40;
};

} // namespace tangible
