#pragma once

#include "core/results/measured_value.h"

namespace tangible {

/// The figures of one distribution over a net's states.
struct MeasuredFigures {
    MeasuredValues values{};
    std::vector<std::vector<MeasuredValue>> tokenDistributions{}; ///< For each place, if asked for.
};

} // namespace tangible
