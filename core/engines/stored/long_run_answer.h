#pragma once

#include "core/engines/answers.h"
#include "core/markov/stationary/long_run.h"

namespace tangible {

/// What the weights of a chain's states add up to, within a scope.
using RewardSummer = std::function<Result<RewardSums>(std::span<const double> weights, const RewardScope& scope)>;

/// The answer for a solved chain, all but the residual.
[[nodiscard]] Result<LongRunAnswer> answerOf(const CompiledNet& net, const MarkovModel& model, const LongRun& longRun,
                                             TokenDistributions distributions, const RewardSummer& sum, const Job& job);

/// The bound, with no claim of a proof if the model's rates are beyond one.
[[nodiscard]] ErrorBound boundFor(const MarkovModel& model, ErrorBound bound);

} // namespace tangible
