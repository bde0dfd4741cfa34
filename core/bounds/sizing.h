#pragma once

#include "core/bounds/prepared_net.h"

namespace tangible::bounds {

enum class LivenessProof : std::uint8_t { None, ByRankTheorem };

/// Few tokens and little room with which the linear program still allows these throughputs: the least sum in real
/// numbers, rounded up, and then lowered place by place. A net that is live by the rank theorem stays so; any other is
/// searched for a deadlock. Nothing if the effort is too small.
[[nodiscard]] Result<std::optional<Sizing>> fewestResources(const PreparedNet& net,
                                                            const std::vector<double>& throughput, LivenessProof proof,
                                                            const Effort& effort, const Job& job);

} // namespace tangible::bounds
