#pragma once

#include "core/bounds/marked_graph.h"
#include "core/bounds/visit_ratios.h"

namespace tangible::bounds {

/// The preconditions of the bounds, as far as they are proved.
struct NetFacts {
    /// Only if its components can be bounded one by one, or there is just one.
    std::optional<MarkedGraph> graph{};
    bool bounded = false;
    bool rankTheorem = false; ///< It holds, so the net is live and bounded.
    Proportions proportions{};
    /// What keeps the serial lower bound from being proved, as a sentence. Nothing if it is.
    std::optional<Diagnostic> obstacle{};
};

/// Searches the markings, for a short while, only where the structure leaves something open.
[[nodiscard]] Result<NetFacts> establishFacts(const PreparedNet& net, const Effort& effort, const Job& job);

} // namespace tangible::bounds
