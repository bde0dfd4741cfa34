#pragma once

#include "core/analysis/analysis.h"
#include "core/distributed/ranks.h"

#include <string_view>
#include <vector>

// `states` and `solve` across several processes, each of which holds a share of the states.
namespace tangible {

/// The options that the two take across ranks, besides their own.
[[nodiscard]] std::vector<OptionSpec> clusterOptions();

/// Collective: every rank passes the same request. Rank 0 gets the findings, or all ranks fail. An exception leaves
/// the other ranks waiting, so the caller must then end them.
[[nodiscard]] Result<Findings> runOnRanks(std::string_view analysis, const Request& request, Ranks& ranks,
                                          const Job& job);

} // namespace tangible
