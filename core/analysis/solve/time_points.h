#pragma once

#include "core/analysis/analysis.h"
#include "core/markov/transient/transient.h"

#include <vector>

// What the analyses over time have in common.
namespace tangible {

/// The times of a `--time` option.
struct TimePoints {
    std::vector<double> given{};     ///< In the user's order.
    std::vector<double> ascending{}; ///< Each once.

    [[nodiscard]] std::size_t indexOf(double time) const;
};

[[nodiscard]] OptionSpec timeOption(bool required);
/// None if the option is absent.
[[nodiscard]] Result<TimePoints> timePointsOf(const Request& request);

[[nodiscard]] Message describeMethod(const TransientMethod& method);
[[nodiscard]] const char* keyOf(const TransientMethod& method);

} // namespace tangible
