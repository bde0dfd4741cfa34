#pragma once

#include "core/markov/stationary/balance_solver.h"

namespace tangible {

/// Scales the stationary weights block by block, so that a solution of the balance equations with a source term has
/// the right surplus in each block as a whole. That is what sweeps are slowest to find. Every process solves the small
/// chain between the blocks for itself. All is collective.
class BlockCorrection {
public:
    /// `blockOf` and `weights` are by slot. The blocks are numbered from 0 over all processes, and none is empty.
    /// `share`, `weights` and `job` must outlive it.
    BlockCorrection(ChainShare& share, const std::vector<double>& weights, std::vector<std::uint32_t> blockOf,
                    std::size_t blocks, const Job& job);

    /// `surplus` is empty for none. `solution` is by slot, and its foreign slots need not be filled in.
    [[nodiscard]] Result<Done> apply(std::span<const double> surplus, std::vector<double>& solution);

    [[nodiscard]] const std::vector<std::uint32_t>& blockOf() const { return m_blockOf; }
    [[nodiscard]] std::size_t blocks() const { return m_mass.size(); }

private:
    ChainShare& m_share;
    const std::vector<double>& m_weights;
    std::vector<std::uint32_t> m_blockOf;
    Job m_job;
    std::vector<ChainEdge> m_crossings; ///< From a slot to another block.
    std::vector<double> m_mass;
    Chain m_between;
    std::unique_ptr<BalanceSolver> m_solver;
};

} // namespace tangible
