#pragma once

#include "core/results/findings.h"

namespace tangible {

/// Puts the figures of an exact solution into a column of the simulation's tables, and under the key `exact`.
void addExactBeside(Findings& simulated, const MeasuredValues& exact);

} // namespace tangible
