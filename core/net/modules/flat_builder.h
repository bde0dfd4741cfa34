#pragma once

#include "core/net/modules/expander.h"
#include "core/net/modules/flatten.h"

namespace tangible {

/// Unfolds the tree of `record`, fills in the rest of it, and gives the flat net.
[[nodiscard]] Net buildFlatNet(Flattening& record);

} // namespace tangible
