#pragma once

#include "core/markov/chain/reward_sums.h"
#include "core/markov/stationary/stationary.h"
#include "core/markov/transient/transient.h"

#include <functional>

namespace tangible {

// What engines find: sums with bounds on their errors. Only `finishing.h` makes figures of them.

/// What an engine is asked for.
struct Accuracy {
    double tolerance = 1e-8; ///< Relative, for each state.
    bool rareStates = false; ///< However small the state's probability is.
};

/// What a distribution over the states adds up to.
struct BoundedRewards {
    RewardSums sums{};
    ErrorBound bound{};
    std::optional<RewardSums> ofStateErrors{}; ///< The same sums for `Evolution::stateErrors`, if there are such.
};

/// A sum of weights, such as a probability or a mean time.
struct BoundedSum {
    double sum = 0;
    ErrorBound bound{};
    std::optional<double> complement{}; ///< Of a probability: the sum of all other weights.

    [[nodiscard]] static BoundedSum exactly(double number) { return {number}; }
};

struct LongRunAnswer {
    struct Class {
        BoundedSum probability{};
        std::size_t states = 0;
        Marking example{};
        bool dead = false;
        std::optional<BoundedRewards> rewards{}; ///< Given the class. Only for the likeliest of several.
    };
    BoundedRewards rewards{};
    std::vector<Class> classes{}; ///< Likeliest first, then largest.
    std::size_t tangible = 0;
    double residual = 0;
    SolverMethod method{};
    Diagnostics warnings{};
    std::shared_ptr<const StateStore> states{};               ///< Null where no one process has them all.
    std::shared_ptr<const std::vector<double>> probability{}; ///< For each of them.
};

struct TransientAnswer {
    struct Point {
        BoundedRewards instant{};
        std::optional<BoundedRewards> averaged{}; ///< Over the interval that ends here, if asked for.
    };
    std::size_t tangible = 0;
    TransientMethod method{};
};

struct PassageAnswer {
    struct End {
        BoundedSum probability{};
        Marking marking{};
    };
    static constexpr std::size_t mostEnds = 1000;

    BoundedSum probability{};
    std::optional<BoundedSum> mean{}; ///< Only if the passage is certain.
    std::vector<End> ends{};          ///< The likeliest, in that order.
    std::size_t endCount = 0;
    std::size_t tangible = 0;
    /// A vanishing marking that ends the passage although the net could go on to tangible ones that do not.
    std::optional<Marking> fleetingEnd{};
    /// The times asked for. With none asked, a spread of times if the chain is small, or else none.
    std::vector<double> times{};
    std::vector<BoundedSum> byThen{}; ///< The probability of having got there by each.
    TransientMethod method{};
};

/// How a weighted sum of the net's terms responds, in the long run, to what the net's expressions give.
struct Gradient {
    struct Part {
        std::uint32_t index = 0; ///< Of the transition or the term.
        Marking marking{};       ///< Where its expression is read. It stands for all that agree in the places read.
        double amount = 0;
        double error = 0; ///< Estimated.
    };
    std::vector<Part> ofSpeeds{}; ///< By the logarithm of a rate, a weight, or the reciprocal of a mean delay.
    std::vector<Part> ofTerms{};  ///< By the value of the expression in `E{}` or `P{}`.
};

} // namespace tangible
