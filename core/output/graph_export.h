#pragma once

#include "core/analysis/behaviour/graph_diagram.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A net's graphs as files, by extension:
//   dot  Graphviz.
//   mtx  Matrix Market: the generator of a chain, or the number of arcs between each two states of another graph.
//   tra  PRISM's explicit files: a CTMC for a chain, else an MDP with a choice for each arc. Beside it go NAME.sta,
//        NAME.lab and, for a chain that may start in several states, their distribution in NAME.dist.
namespace tangible {

[[nodiscard]] std::vector<std::string> graphExtensions();
[[nodiscard]] bool isGraphFile(const std::filesystem::path& file);
/// "reachability", "tangible", "chain" or "coverability".
[[nodiscard]] Result<GraphKind> graphKindNamed(std::string_view name);

/// Each gives the files written. Without a kind, dot takes the reachability graph and the others the chain.
[[nodiscard]] Result<std::vector<std::filesystem::path>> saveGraph(const CompiledNet& net,
                                                                   const std::filesystem::path& file,
                                                                   std::optional<GraphKind> kind, const Job& job = {});
[[nodiscard]] Result<std::vector<std::filesystem::path>>
saveDiagram(const StateDiagram& diagram, const std::filesystem::path& file, const Job& job = {});

} // namespace tangible
