#pragma once

#include "core/net/compiled_net.h"
#include "core/results/findings.h"

#include <vector>

// The model written out in full, so that a reader could build it again.
namespace tangible {

/// Parameters with their values, and the definitions of the measures. Tables with no rows are left out.
[[nodiscard]] std::vector<Table> definitionTables(const CompiledNet& net);
/// Places, transitions, arcs and relative priorities. Tables with no rows are left out.
[[nodiscard]] std::vector<Table> nodeTables(const Net& net);

} // namespace tangible
