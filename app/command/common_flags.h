#pragma once

#include "app/command/command.h"

#include <vector>

namespace tangible::cli {

/// The flags that a command takes besides its own, less any whose name the command uses itself.
[[nodiscard]] std::vector<OptionSpec> commonFlags(const Command& command);

/// Checks the values of the common flags and stores them in the invocation.
[[nodiscard]] Result<Done> applyCommonFlags(Options flags, Invocation& invocation);

} // namespace tangible::cli
