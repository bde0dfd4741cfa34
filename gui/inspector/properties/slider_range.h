#pragma once

#include "core/net/net.h"

#include <set>
#include <string>

namespace tangible::gui {

/// The values that a parameter's slider offers: round ones, evenly spaced.
struct SliderRange {
    double least = 0;
    double most = 1;
    double step = 1;

    [[nodiscard]] int steps() const;
    /// The nearest position, from 0 to `steps()`.
    [[nodiscard]] int positionOf(double value) const;
    [[nodiscard]] Formula valueAt(int position) const;
};

/// The parameter's own range, or else one around its value.
[[nodiscard]] SliderRange sliderRange(const Parameter& parameter, bool whole);

/// The parameters that count something (tokens, servers, stages and so on), directly or through other parameters.
[[nodiscard]] std::set<std::string> wholeParameters(const Net& net);

} // namespace tangible::gui
