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

Message describeMethod(const TransientMethod& method) {
    if (method.krylov)
        return msg("Found by uniformisation and, as the chain is large and stiff, by Krylov projection.");
    if (method.squaring)
        return msg("Found by uniformisation with repeated squaring.");
    return method.reachedSteadyState ? msg("Found by uniformisation up to the steady state.")
                                     : msg("Found by uniformisation.");
}

const char* keyOf(const TransientMethod& method) {
    return method.krylov ? "krylov" : method.squaring ? "squaring" : "uniformisation";
}

} // namespace tangible
