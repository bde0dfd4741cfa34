#pragma once

#include "core/analysis/analysis.h"

namespace tangible {

/// The marking of a `race` net after the firings that the request's option "fire" lists, or why one is impossible.
[[nodiscard]] Result<Marking> markingAfterFirings(const CompiledNet& net, const Request& request);

} // namespace tangible
