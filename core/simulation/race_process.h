#pragma once

#include "core/simulation/process.h"

namespace tangible {

/// Runs of a `race` net, which must outlive them.
[[nodiscard]] ProcessMaker raceProcesses(const CompiledNet& net);

} // namespace tangible
