#pragma once

#include "core/markov/stationary/block_correction.h"

namespace tangible {

/// A `BalanceSolver` by Gauss-Seidel sweeps under restarted GMRES. It works on changes relative to the stationary
/// weights, so that rare states converge with the others and single precision is enough for its basis.
///
/// Where the sweeper knows basins, a `BlockCorrection` takes care of their shares. Where sweeps stall all the same,
/// what they still change is nearly constant within each set that they cannot balance, and the blocks are split by it.
class SweptSolver final : public BalanceSolver {
public:
    struct Effort {
        std::size_t mostSweeps = 0; ///< For one call of `improve`.
        std::size_t basisSize = 24;
        bool splitsBlocks = true;

        [[nodiscard]] std::size_t bytesPerState() const { return (basisSize + 1) * sizeof(float) + 2 * sizeof(double); }
    };

    /// `weights` are by slot. All but `effort` must outlive it.
    SweptSolver(Sweeper& sweeper, const std::vector<double>& weights, const Effort& effort, const Job& job);

    [[nodiscard]] std::optional<StateIndex> pinned() const override { return m_pinned; }
    [[nodiscard]] Result<bool> improve(std::span<const double> surplus, std::vector<double>& solution,
                                       double goal) override;

    void measureAgainst(const double* scales) override { m_scales = scales; }

    [[nodiscard]] std::size_t sweeps() const { return m_sweeps; }
    [[nodiscard]] bool usedBlocks() const { return m_blocks != nullptr; }

private:
    struct Change {
        double largest = 0;
        double norm = 0;
    };
    class Workspace;

    [[nodiscard]] Result<Change> sweepOnce(std::span<const double> surplus, std::vector<double>& solution,
                                           Workspace& space, double unit);
    [[nodiscard]] Result<Done> accelerate(std::vector<double>& solution, Workspace& space, double unit, double norm,
                                          double wantedGain);
    [[nodiscard]] bool splitBlocks(std::span<const double> surplus, std::vector<double>& solution, Workspace& space);

    Sweeper& m_sweeper;
    const std::vector<double>& m_weights;
    const double* m_scales = nullptr;
    Effort m_effort;
    const Job& m_job;
    std::optional<StateIndex> m_pinned;
    std::unique_ptr<BlockCorrection> m_blocks;
    std::size_t m_sweeps = 0;
    std::size_t m_splits = 0;
};

} // namespace tangible
