#pragma once

#include "core/markov/stationary/long_run.h"
#include "core/results/findings.h"

#include <functional>
#include <memory>
#include <vector>

namespace tangible {

struct SteadyStateOptions {
    double tolerance = 1e-8;    ///< Relative, for every figure reported.
    bool distributions = false; ///< Also find each place's token distribution.
};

struct SteadyState {
    static constexpr std::size_t classesWithFigures = 100;

    struct RecurrentClass {
        double probability = 0;
        std::size_t states = 0;
        Marking example{};                ///< Its first marking.
        bool dead = false;                ///< Nothing fires in it.
        std::optional<Figures> figures{}; ///< Given the class. Only for the likeliest.
    };
    Figures figures{};                     ///< Weighted over the classes.
    std::vector<RecurrentClass> classes{}; ///< Likeliest first, then largest.
    std::size_t tangible = 0;
    double residual = 0; ///< The largest imbalance of flow at a state, measured after solving.
    double tolerance = 0;
    SolverMethod method{};
    Diagnostics warnings{};

    std::shared_ptr<const StateStore> states{};               ///< The tangible states.
    std::shared_ptr<const std::vector<double>> probability{}; ///< For each of them.
};

/// Solves one net, or a series of like nets. Where the next differs from the last only in constant rates, the chain
/// is kept; where it has the same states, the solution starts from the earlier ones. Copies share what is kept.
class SteadyStateSolver {
public:
    [[nodiscard]] Result<SteadyState> solve(const CompiledNet& net, const SteadyStateOptions& options, const Job& job);

private:
    struct Memory;
    std::shared_ptr<const Memory> m_memory;
};

/// Calls `attempt` with the tolerance, and again with a closer one if a measure needs that. Then cuts each measure to
/// the digits that it has, with a warning if those are too few.
[[nodiscard]] Result<SteadyState> solveForMeasures(const CompiledNet& net, double tolerance,
                                                   const std::function<Result<SteadyState>(double)>& attempt);

/// What the `solve` analysis shows and prints.
[[nodiscard]] Findings findingsOf(const CompiledNet& net, const SteadyState& solution);

} // namespace tangible
