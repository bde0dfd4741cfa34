#pragma once

#include "core/semantics/successor_rule.h"
#include "core/support/enclosure.h"

#include <algorithm>

namespace tangible {

/// Notes in `out` that some weight has been through so many roundings.
inline void noteRoundings(Successors& out, double count) {
    out.weightError = std::max(out.weightError, count * unitRoundoff);
}

/// Of a weight's share among so many, each scaled by the largest. A lone one is exactly 1.
[[nodiscard]] inline double roundingsOfShare(std::size_t rivals) {
    return rivals > 1 ? static_cast<double>(rivals) + 2 : 0;
}

} // namespace tangible
