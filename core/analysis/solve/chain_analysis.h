#pragma once

#include "core/analysis/analysis.h"
#include "core/engines/choices.h"

// What the analyses that solve a Markov chain have in common.
namespace tangible {

[[nodiscard]] OptionSpec toleranceOption();
[[nodiscard]] Result<double> toleranceOf(const Request& request);

/// The digits worth showing at a relative tolerance.
[[nodiscard]] int digitsFor(double tolerance);

} // namespace tangible
