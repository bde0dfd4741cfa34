#pragma once

#include "core/net/net.h"
#include "core/support/message.h"

namespace tangible {

/// A sentence on what no longer fits in a net whose semantics was `before`. Empty if all does.
[[nodiscard]] Message describeMisfits(const Net& net, Semantics before);
/// A sentence on the other default for `servers`, if that affects the net.
[[nodiscard]] Message describeServerChange(const Net& net, Semantics before);

/// Gives transitions the kinds of the net's semantics, keeping their mean durations and their numbers of servers,
/// and removes the keys that it lacks. Measures are left as they are.
void adaptToSemantics(Net& net, Semantics before);

} // namespace tangible
