#pragma once

#include "core/semantics/successor_rule.h"

namespace tangible {

/// The rule for a net under `gtpn`, `d-timed` or `m-timed`.
[[nodiscard]] Result<std::unique_ptr<SuccessorRule>> makeTimedRule(const CompiledNet& net, Purpose purpose);

/// The transitions that can start on the way to an initial state, and so on no edge. Only `d-timed` and `m-timed`
/// nets have any. The net's states must have been explored without a fault.
[[nodiscard]] std::vector<TransitionIndex> startsBeforeFirstState(const CompiledNet& net, const StateLayout& layout);

} // namespace tangible
