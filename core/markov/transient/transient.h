#pragma once

#include "core/explore/explorer.h"
#include "core/markov/chain/chain.h"
#include "core/markov/proof/error_bound.h"

#include <functional>
#include <span>
#include <vector>

namespace tangible {

/// A chain's distribution at some time, and the time spent in each state so far.
struct Evolution {
    std::vector<double> probability{};
    std::vector<double> timeSpent{}; ///< Empty if it is not wanted.
    double absoluteError = 0;        ///< Of the probabilities together, besides the relative tolerance.
    /// Of the probabilities, and of the times divided by their sum. Its absolute part is `absoluteError`.
    ErrorBound bound{};
    std::vector<double> stateErrors{}; ///< If not empty, a further absolute error for each state.

    /// Takes on the error of a further stretch of time.
    void suffer(const ErrorBound& more) {
        bound = combined(bound, more);
        absoluteError = bound.absolute;
    }
};

struct TransientOptions {
    enum class Choice : std::uint8_t { Automatic, UniformisationOnly, SquaringOnly, KrylovOnly };
    double tolerance = 1e-8;
    std::optional<double> accumulateFrom{}; ///< When `timeSpent` starts to count.
    Choice choice = Choice::Automatic;
    std::uint64_t bytesInUse = 0;
    double rateError = 0; ///< The relative error that rounding may have left in the rates.
    /// Probabilities below about 1e-20 are wanted to the tolerance too, which takes longer.
    bool rareStates = false;
};

struct TransientMethod {
    bool squaring = false;
    bool krylov = false;
    bool reachedSteadyState = false;
};

/// Calls `atTime(i, evolution)` for each of `times`, which must ascend from 0 or later.
///
/// It uniformises, and stops early once the distribution has reached the separately solved steady state. Where that
/// would take too many steps, it squares the transition matrix of a small chain and projects a large one onto a
/// rational Krylov space; neither minds stiffness. The error is proved, but for the last of these.
[[nodiscard]] Result<TransientMethod>
solveTransient(const Chain& chain, const std::vector<InitialState>& initial, std::span<const double> times,
               const TransientOptions& options, const Job& job,
               const std::function<Result<Done>(std::size_t, const Evolution&)>& atTime);

} // namespace tangible
