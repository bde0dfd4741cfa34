#pragma once

#include "core/net/compiled_net.h"
#include "core/support/random.h"

#include <algorithm>

namespace tangible {

/// One way in which a run can take its next step.
struct Branch {
    TransitionIndex transition = 0; ///< Of a set of firings, the least likely to start.
    double probability = 0;
    std::size_t choice = 0; ///< Tells the run which set that is.
};

/// Draws one of some branches, whose probabilities add up to `total`.
[[nodiscard]] inline Branch drawBranch(const std::vector<Branch>& branches, Random& random, double total = 1) {
    double rest = total * random.uniform();
    for (const Branch& branch : branches)
        if ((rest -= branch.probability) < 0)
            return branch;
    return *std::ranges::max_element(branches, {}, &Branch::probability);
}

} // namespace tangible
