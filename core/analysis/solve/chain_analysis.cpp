#include "core/analysis/solve/chain_analysis.h"

#include "core/analysis/options.h"

#include <algorithm>
#include <cmath>

namespace tangible {

OptionSpec toleranceOption() {
    return {.name = "tolerance",
            .valueName = "ERROR",
            .help = msg("The relative error allowed in the figures."),
            .label = msg("Tolerance"),
            .type = OptionType::Number,
            .least = 1e-14,
            .most = 0.1,
            .byDefault = "1e-8",
            .inSweeps = true};
}

Result<double> toleranceOf(const Request& request) {
    return numberOf(request, toleranceOption());
}

int digitsFor(double tolerance) {
    return std::clamp(static_cast<int>(std::round(-std::log10(tolerance))) - 1, 1, 12);
}

} // namespace tangible
