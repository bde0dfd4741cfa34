#include "core/analysis/solve/time_points.h"

#include "core/analysis/options.h"

#include <algorithm>

namespace tangible {

std::size_t TimePoints::indexOf(double time) const {
    return static_cast<std::size_t>(std::lower_bound(ascending.begin(), ascending.end(), time) - ascending.begin());
}

OptionSpec timeOption(bool required) {
    return {.name = "time",
            .valueName = "TIMES",
            .help = msg("A list such as 1,5,20, a range such as 0:10:0.5, or log:0.01:100:20."),
            .required = required,
            .label = msg("Times"),
            .type = OptionType::Times};
}

Result<TimePoints> timePointsOf(const Request& request) {
    const auto times = timesOf(request, timeOption(false));
    if (!times)
        return times.errors();
    TimePoints points{*times, *times};
    std::sort(points.ascending.begin(), points.ascending.end());
    points.ascending.erase(std::unique(points.ascending.begin(), points.ascending.end()), points.ascending.end());
    return points;
}

Message describeMethod(const TransientMethod& method, double tolerance, double absoluteError) {
    if (method.krylov)
        return msg("Found by uniformisation and, as the chain is stiff, by Krylov projection. Probabilities are within "
                   "%1, and "
                   "figures are rounded to suit.",
                   absoluteError);
    if (method.squaring)
        return msg("Found by uniformisation with repeated squaring, to a relative error of %1.", tolerance);
    return method.reachedSteadyState
               ? msg("Found by uniformisation up to the steady state, to a relative error of %1.", tolerance)
               : msg("Found by uniformisation, to a relative error of %1.", tolerance);
}

const char* keyOf(const TransientMethod& method) {
    return method.krylov ? "krylov" : method.squaring ? "squaring" : "uniformisation";
}

} // namespace tangible
