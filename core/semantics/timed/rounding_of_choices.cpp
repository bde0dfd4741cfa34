#include "core/semantics/timed/rounding_of_choices.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace tangible {
namespace {

/// A rounding in extended precision, as a share of one in double precision.
constexpr auto extendedRounding =
    static_cast<double>(std::numeric_limits<long double>::epsilon() / std::numeric_limits<double>::epsilon());

} // namespace

// Nothing is subtracted. Each start brings one factor, and paths meet in a set from at most as many others as it has
// kinds of firing. Logarithms and totals are taken in extended precision.
double roundingsOfChoice(std::span<const StartChooser::Outcomes* const> groups) {
    double roundings = 0;
    for (const StartChooser::Outcomes* group : groups) {
        if (group->size() == 1 && group->front().probability == 1)
            continue;
        double worst = 0;
        for (const StartSet& set : *group) {
            double starts = 0;
            for (const Firings& firings : set.firings)
                starts += firings.count;
            worst = std::max(worst, starts * static_cast<double>(set.firings.size() + 2));
        }
        roundings += worst + 2 + static_cast<double>(group->size()) * extendedRounding;
    }
    return roundings;
}

double roundingsOfCombinations(const Marking& marking) {
    double logFactorials = 0;
    for (const TokenCount tokens : marking)
        logFactorials += tokens > 1 ? tokens * std::log(tokens) : 0;
    return 32 * logFactorials * extendedRounding;
}

} // namespace tangible
