#pragma once

#include "core/net/distributions/distribution.h"

// The distributions themselves. Each function checks its arguments, which must be finite.
namespace tangible {

[[nodiscard]] DelayPointer fixedDelay(double time);
[[nodiscard]] Result<DelayPointer> uniformDelay(double least, double most);
[[nodiscard]] Result<DelayPointer> triangularDelay(double least, double mode, double most);
/// `mu` and `sigma` are the mean and the standard deviation of its logarithm.
[[nodiscard]] Result<DelayPointer> lognormalDelay(double mu, double sigma);
[[nodiscard]] Result<DelayPointer> weibullDelay(double shape, double scale);
[[nodiscard]] Result<DelayPointer> gammaDelay(double shape, double scale);
/// The arguments are those of the normal distribution before its negative part is cut off.
[[nodiscard]] Result<DelayPointer> truncatedNormalDelay(double mean, double deviation);

[[nodiscard]] Result<DelayPointer> erlangDelay(double stages, double mean);
[[nodiscard]] Result<DelayPointer> hyperexponentialDelay(std::vector<double> probabilities,
                                                         const std::vector<double>& rates);
[[nodiscard]] Result<DelayPointer> phaseTypeDelay(std::vector<double> initial,
                                                  const std::vector<std::vector<double>>& generator);
/// Matches both figures exactly with the fewest phases: below a variation of 1 by mixing Erlang distributions of
/// k - 1 and k stages, above it by a hyperexponential one whose two branches add equally to the mean.
[[nodiscard]] Result<DelayPointer> fittedDelay(double mean, double variation);

inline constexpr double mostErlangStages = 100'000;

[[nodiscard]] Diagnostic mustBePositive(const char* argument, double value);
[[nodiscard]] double gammaDensity(double shape, double scale, double time);
[[nodiscard]] double sampleGamma(double shape, Random& random); ///< Of scale 1.

} // namespace tangible
