#pragma once

#include "core/analysis/analysis.h"

namespace tangible {

/// What the catalogue says of this analysis, or the plain defaults if it says nothing.
[[nodiscard]] inline const SweepAbilities& sweepAbilitiesOf(std::string_view analysis) {
    static const SweepAbilities plain;
    const Analysis* entry = findAnalysis(analysis);
    return entry && entry->sweep ? *entry->sweep : plain;
}

} // namespace tangible
