#pragma once

#include "core/markov/stationary/long_run.h"
#include "core/results/measured_figures.h"

#include <functional>
#include <memory>
#include <vector>

namespace tangible {

class Engine;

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
        MeasuredValue measuredProbability{};
        MeasuredFigures measured{}; ///< `figures` with their intervals.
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
    MeasuredFigures measured{};                               ///< `figures` with their intervals.
    ErrorBound bound{}; ///< Of `probability`. Its guarantee is that of all figures.
};

/// Solves one net, or a series of like nets. Where the next differs from the last only in constant rates, the chain
/// is kept; where it has the same states, the solution starts from the earlier ones. Copies share what is kept.
class SteadyStateSolver {
public:
    [[nodiscard]] Result<SteadyState> solve(const CompiledNet& net, const SteadyStateOptions& options, const Job& job);

private:
    std::shared_ptr<const Engine> m_engine; ///< The last one used.
};

} // namespace tangible
