#pragma once

#include "core/net/compiled_net.h"

#include <optional>

namespace tangible {

/// Looks at about `effort` markings of a `race` net for a firing sequence that adds tokens and can be repeated for
/// ever, priorities, inhibitor arcs, capacities and expressions notwithstanding. The diagnostic names the growing
/// places, and its trace ends with one round of that sequence. Finding none proves nothing.
[[nodiscard]] std::optional<Diagnostic> findPump(const CompiledNet& net, std::size_t effort);

} // namespace tangible
