#pragma once

#include "core/transform/reduction/outcomes.h"

namespace tangible::reduction {

/// The net without its immediate transitions and vanishing places, with a copy of each timed transition for each of
/// its outcomes, which are given by transition.
[[nodiscard]] DerivedNet writeSpn(SymbolicNet& net, const State& start,
                                  const std::vector<std::vector<Outcome>>& outcomes, Knowledge& knowledge);

} // namespace tangible::reduction
