#pragma once

#include "core/net/compiled_net.h"

namespace tangible {

/// Whether it is a `race` net with a deterministic transition.
[[nodiscard]] bool needsRenewal(const CompiledNet& net);

} // namespace tangible
