#pragma once

#include "core/semantics/successor_rule.h"

namespace tangible {

/// `rule`, but a state whose marking meets the condition, vanishing or not, is dead. The arguments must outlive it.
[[nodiscard]] std::unique_ptr<SuccessorRule> stoppedAt(const CompiledNet& net, const SuccessorRule& rule,
                                                       const CompiledExpression& condition);

} // namespace tangible
