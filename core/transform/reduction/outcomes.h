#pragma once

#include "core/transform/reduction/knowledge.h"

// What the immediate transitions make of a marking, case by case.
namespace tangible::reduction {

/// A sum of products: each sorted list of factors with its coefficient.
using Probability = std::map<std::vector<Formula>, double>;
/// How often each immediate transition has fired.
using Firings = std::map<TransitionIndex, std::uint32_t>;

/// One way from a tangible marking to the next.
struct Outcome {
    Conditions conditions{}; ///< On the marking before.
    State state{};
    Firings firings{};
    Probability probability{};
    Formula servers{}; ///< How many of the timed transition are at work.
};

inline constexpr std::size_t mostCopies = 10'000;

/// Every way in which a timed transition can fire. Throws `Refusal`, naming the transitions that prevent it.
[[nodiscard]] std::vector<Outcome> outcomesOf(SymbolicNet& net, TransitionIndex timed, Knowledge& knowledge,
                                              Meter& meter);

/// The tangible marking in which the net starts. Throws `Refusal` if that is left to chance.
[[nodiscard]] State tangibleStart(SymbolicNet& net, Meter& meter);

} // namespace tangible::reduction
