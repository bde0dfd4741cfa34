#pragma once

#include "core/semantics/successor_rule.h"

namespace tangible {

/// The rule for a net under `gtpn`, `d-timed` or `m-timed`.
[[nodiscard]] Result<std::unique_ptr<SuccessorRule>> makeTimedRule(const CompiledNet& net, Purpose purpose);

} // namespace tangible
