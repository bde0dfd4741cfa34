#pragma once

#include "core/net/compiled_net.h"
#include "core/results/findings.h"
#include "core/support/job.h"

#include <vector>

namespace tangible {

/// The token game of a net whose firings take time, up to the first choice after `names`; see named_steps.h.
[[nodiscard]] Result<Findings> playTimed(const CompiledNet& net, const std::vector<TransitionIndex>& names,
                                         const Job& job);

/// The table of a marking, which is also added to the findings' data.
void addMarkingTable(const CompiledNet& net, const Marking& marking, Findings& findings);

} // namespace tangible
