#pragma once

#include "core/net/compiled_net.h"

#include <set>

namespace tangible {

/// Adds the names of the parameters that stand in an expression on the marking.
void addParametersIn(const CompiledExpression& expression, std::set<std::string>& names);
/// The parameters, with all those from which they are computed. Linear in the size of the definitions.
[[nodiscard]] std::set<std::string> withParametersBehind(const CompiledNet& net, std::set<std::string> names);

} // namespace tangible
