#pragma once

#include "core/markov/stationary/iteration.h"
#include "core/markov/stationary/swept_solver.h"

namespace tangible {

/// An `Iteration` whose result is proved. The first try at a proof is cheap, and is enough for most chains. If it
/// fails, the iteration looks for basins and goes on, and later tries aggregate. Collective.
class ProvedIteration {
public:
    /// `job` must outlive it.
    ProvedIteration(std::unique_ptr<Sweeper> sweeper, StationaryOptions options, const Job& job);

    enum class Outcome : std::uint8_t {
        Proved,     ///< To the tolerance; or estimated so, if the options skip the proof.
        Unfinished, ///< More sweeps may help.
        Exhausted,  ///< The weights are steady, but the bound is wider than the tolerance, or there is none.
    };
    /// Goes on until it has made `mostSweeps` in all, not counting those of the proof.
    [[nodiscard]] Result<Outcome> run(std::size_t mostSweeps);
    /// Unless it is unfinished.
    [[nodiscard]] Stationary& solution() { return m_solution; }
    [[nodiscard]] std::size_t sweeps() const;

private:
    [[nodiscard]] Result<bool> prove(SweptSolver::Effort effort);
    [[nodiscard]] Result<Done> polish();
    void resume();

    StationaryOptions m_options;
    const Job& m_job;
    std::unique_ptr<Sweeper> m_sweeper; ///< While there is no iteration to hold it.
    std::optional<Iteration> m_iteration;
    Stationary m_solution;
    std::size_t m_proposingSweeps = 0; ///< Of earlier iterations.
    bool m_isFresh = true;
};

} // namespace tangible
