#pragma once

#include "core/net/compiled_net.h"

#include <optional>

// The parts of `compileNet` that need no expression.
namespace tangible {

/// Adds an error for each of the keys, which `element` has and this release does not know.
void checkKeys(const Net& net, ElementRef element, const UnknownKeys& keys, Diagnostics& found);

/// Unknown keys, missing and repeated names, arcs that join the wrong nodes, and keys that a kind does not use.
[[nodiscard]] Diagnostics checkShape(const Net& net);

/// The order that the net's list of priorities implies. Faults, such as a cycle, are added to `errors`.
[[nodiscard]] std::optional<RelativePriorities> compilePriorities(const Net& net, Diagnostics& errors);

} // namespace tangible
