#pragma once

#include "core/semantics/timed/timed_net.h"

#include <memory>
#include <optional>

namespace tangible {

/// Walks about `effort` steps in search of a stretch that can repeat for ever and leaves more behind each time.
/// More tokens can change what a timed net does, so the stretch must never have waited for those that grow.
[[nodiscard]] std::optional<Diagnostic> findTimedGrowth(const std::shared_ptr<const TimedNet>& net, std::size_t effort);

} // namespace tangible
