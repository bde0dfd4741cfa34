#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/cluster/cluster_report.h"
#include "core/distributed/partitioned_stationary.h"
#include "core/distributed/region_explorer.h"

namespace tangible {

/// One rank's part in an analysis across ranks: what it was asked, and the steps that the analyses have in common.
struct ClusterRun {
    /// The arguments must outlive it.
    [[nodiscard]] static Result<ClusterRun> make(const CompiledNet& net, const Request& request, Ranks& ranks,
                                                 const Job& job);

    const CompiledNet& net;
    const Request& request;
    Ranks& ranks;
    const Job& job;
    std::vector<std::uint32_t> coefficients{};
    Gathering gathering{};
    ClusterReport report{};

    /// Collective. Where few states are found in each round, there is little to share, and `gathering` is widened.
    [[nodiscard]] Result<Region> explore(const SuccessorRule& rule, EdgeLog* log);
    /// Collective. Completes the report and adds it to the findings.
    void finish(Findings& findings);
};

[[nodiscard]] Result<Findings> statesOnRanks(ClusterRun& run);
[[nodiscard]] Result<Findings> solveOnRanks(ClusterRun& run);

} // namespace tangible
