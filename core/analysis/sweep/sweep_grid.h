#pragma once

#include "core/support/result.h"

#include <string>
#include <vector>

namespace tangible {

inline constexpr std::size_t maxSweepPoints = 100'000;

/// One `--vary`: parameters that change together, and their values at each step.
struct SweepAxis {
    std::vector<std::string> names{};
    std::vector<std::vector<double>> steps{};
};

/// Every combination of the axes' steps, the last axis fastest.
struct SweepGrid {
    std::vector<SweepAxis> axes{};

    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::vector<std::string> names() const;
    /// A value for each of `names()`.
    [[nodiscard]] std::vector<double> point(std::size_t index) const;
};

/// Each text is one axis:
///
///     N=1:10, mu=0.1:1:0.1     from:to[:step], exact in decimals
///     mu=log:0.01:100:9        from:to:points, in equal ratios
///     mu=0.5,1/3,2:5           a list of numbers and ranges
///     N,M=(1,2),(2,4)          chosen tuples
[[nodiscard]] Result<SweepGrid> parseSweepGrid(const std::vector<std::string>& axes);

} // namespace tangible
