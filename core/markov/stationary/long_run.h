#pragma once

#include "core/markov/chain/chain_components.h"
#include "core/markov/chain/rewards.h"
#include "core/markov/stationary/stationary.h"

#include <vector>

namespace tangible {

struct Absorption {
    std::vector<double> probability{}; ///< Of ending in each component; 0 for one that is not closed.
    std::vector<double> time{};        ///< The mean time spent in each state that is in no recurrent class, else 0.
    SolverMethod method{};             ///< Its bound holds for the probabilities and for the times.
};

/// Where a reducible chain ends, and how long it takes to get there.
[[nodiscard]] Result<Absorption> solveAbsorption(const Chain& chain, const ChainComponents& components,
                                                 const std::vector<InitialState>& initial,
                                                 const StationaryOptions& options, const Job& job);

struct LongRun {
    struct Class {
        std::size_t component = 0;
        double probability = 0;
    };
    std::shared_ptr<const ChainComponents> components{};
    std::vector<Class> classes{};      ///< Likeliest first, then largest.
    std::vector<double> withinClass{}; ///< Each state's probability given its class; 0 if it is in none.
    SolverMethod method{};             ///< Its bound holds within each class.
    ErrorBound ofClasses{};            ///< Of their probabilities.

    [[nodiscard]] std::vector<double> overall() const;
    [[nodiscard]] ErrorBound overallBound() const;
};

/// The long-run distribution of any chain. A guess in `options` is of `withinClass`. `known` may hold the
/// components of a chain with the same edges.
[[nodiscard]] Result<LongRun> solveLongRun(const Chain& chain, const std::vector<InitialState>& initial,
                                           StationaryOptions options, const Job& job,
                                           std::shared_ptr<const ChainComponents> known = {});

/// The largest difference between the flow into a state and the flow out of it.
[[nodiscard]] double flowResidual(const Chain& chain, const std::vector<double>& probability, unsigned threads = 1);

} // namespace tangible
