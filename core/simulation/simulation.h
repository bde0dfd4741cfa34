#pragma once

#include "core/simulation/estimates.h"

#include <functional>
#include <optional>
#include <vector>

namespace tangible {

struct Simulation;

struct SimulationOptions {
    static constexpr std::uint64_t defaultFirings = 500'000'000;
    static constexpr std::uint64_t defaultFiringsIfRare = 100'000'000; ///< Those of splitting cost more.

    std::uint64_t seed = 1;
    double confidence = 0.95;
    double precision = 0.01; ///< Relative half-width: of the measures, or without any, of all other figures.
    /// Reaching it gives the intervals so far. Without it the limit is `defaultFirings`, and runs that have not
    /// settled by then are a failure.
    std::optional<std::uint64_t> maxFirings{};
    /// Called on the calling thread after each round, with the estimates so far.
    std::function<void(const Simulation&)> onRound{};
    bool rare = false; ///< In the long run, estimate the rare terms of the measures by splitting.

    [[nodiscard]] std::uint64_t firingLimit() const {
        return maxFirings.value_or(rare ? defaultFiringsIfRare : defaultFirings);
    }
};

struct Simulation {
    enum class Method : std::uint8_t {
        LongRuns,  ///< A few runs, lengthened until they agree.
        ManyRuns,  ///< The runs end up in different places, so many are averaged.
        Transient, ///< Many runs up to the last time.
    };
    Method method = Method::LongRuns;
    std::vector<Estimates> estimates{}; ///< One for the steady state, or one for each time.
    Attainment attained{};
    std::uint64_t firings = 0; ///< All that were made, warm-up included.
    std::uint64_t runs = 0;
    std::uint64_t warmUp = 0; ///< Firings left out at the start of each run.
    std::uint64_t deadRuns = 0;
    Marking deadMarking{}; ///< Of the first of those.
    bool settled = true;   ///< The start no longer shows in the figures.
    bool finished = false; ///< The asked precision is reached.
    bool diverged = false; ///< Runs were seen to end up in different recurrent classes.
    Diagnostics warnings{};
    std::uint64_t splitFirings = 0; ///< Those among the firings that splitting made.
};

/// Long-run averages without a state space. The result depends on the seed and not on the number of threads.
/// Fails as `Unbounded` where a place grows without end, and as `NotApplicable` where time stops.
/// A figure that rare episodes leave in doubt is withheld. If precision is asked of it and `maxFirings` is not set, the
/// whole fails as `NotConverged`.
[[nodiscard]] Result<Simulation> simulateSteadyState(const CompiledNet& net, const SimulationOptions& options,
                                                     const Job& job);

/// The values at the given instants, in their order, by independent runs from the initial marking.
[[nodiscard]] Result<Simulation> simulateTransient(const CompiledNet& net, const std::vector<double>& times,
                                                   const SimulationOptions& options, const Job& job);

/// Where `Process::knowsRate` is false, a transient throughput is the mean within this share of the time either way.
inline constexpr double throughputWindow = 0.05;

} // namespace tangible
