#pragma once

#include "core/simulation/process.h"

namespace tangible {

/// The processes of a net under `gtpn`, `d-timed` or `m-timed`. A firing is counted when it starts.
[[nodiscard]] Result<ProcessMaker> timedProcesses(const CompiledNet& net);

} // namespace tangible
