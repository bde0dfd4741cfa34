#pragma once

#include "core/bounds/prepared_net.h"

namespace tangible::bounds {

/// Whether the structure rules out a deadlock: every siphon holds a marked trap, or no solution of the state equation
/// is dead. False means only that the effort found no such proof, as always if the net has extra conditions.
[[nodiscard]] Result<bool> isFreeOfDeadlock(const PreparedNet& net, const Effort& effort, const Job& job);

} // namespace tangible::bounds
