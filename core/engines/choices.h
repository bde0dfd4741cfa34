#pragma once

#include "core/net/compiled_net.h"
#include "core/support/job.h"

namespace tangible {

/// Adds the warnings for a confused net. Fails if its relative priorities leave its behaviour undefined.
[[nodiscard]] Result<Done> checkChoices(const CompiledNet& net, const Job& job, Diagnostics& warnings);

} // namespace tangible
