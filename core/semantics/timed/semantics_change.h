#pragma once

#include "core/net/net.h"
#include "core/support/message.h"

namespace tangible {

/// Sentences on what no longer fits, or has changed its meaning, in a net whose semantics was `before`. Empty if
/// there is nothing to say.
[[nodiscard]] Message describeMisfits(const Net& net, Semantics before);

/// Gives transitions the kinds of the net's semantics, keeping their mean durations and their numbers of servers,
/// and removes the keys that it lacks. Measures are left as they are.
void adaptToSemantics(Net& net, Semantics before);

} // namespace tangible
