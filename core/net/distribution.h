#pragma once

#include "core/net/compiled_net.h"

namespace tangible {

/// What is wrong with a general transition's distribution, as sentences that give the remedy. Empty if nothing is.
[[nodiscard]] Message checkDistribution(const Distribution& written, const CompiledTransition& compiled);

} // namespace tangible
