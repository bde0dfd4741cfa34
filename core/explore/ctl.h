#pragma once

#include "core/explore/behaviour.h"
#include "core/logic/ctl_formula.h"

#include <optional>
#include <string>
#include <vector>

namespace tangible {

/// A path that shows why one path operator holds or fails.
struct CtlPath {
    std::string formula{}; ///< The part that it is about.
    bool holds = false;    ///< Whether that part holds where the path starts.
    StatePath states{};
    std::optional<std::size_t> loopStart{}; ///< If the path goes on for ever: the earlier index of its last state.
    bool shortest = true;                   ///< False if the search for a shorter loop was given up.
};

struct CtlResult {
    bool holds = false; ///< In every initial state.
    std::size_t satisfying = 0;
    /// A witness or counterexample from an initial state, if one path can show the answer. Each further path starts
    /// where the last ended, and explains an operator nested in it.
    std::vector<CtlPath> paths{};
};

/// Paths are maximal: they go on for ever or end in a dead state. So in a dead state `EX a` is false, `AX a` is true,
/// and `EG a`, `AG a`, `EF a` and `AF a` all equal `a`. Vanishing states are states like any other.
/// Takes time in proportion to the graph for each operator.
[[nodiscard]] Result<CtlResult> checkCtl(const StateSpace& space, const CtlFormula& formula, const Job& job = {});

} // namespace tangible
