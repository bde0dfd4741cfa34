#pragma once

#include "app/command/command.h"

// The files that a command line will write, checked before any work is spent on them.
namespace tangible::cli {

/// Refuses a file that cannot be written, or that two flags name.
[[nodiscard]] Result<Done> checkOutputs(const Invocation& invocation);

/// Refuses to write over a file that is read with less than it held, unless --force allows it.
[[nodiscard]] Result<Done> protectInputs(const Invocation& invocation, const LoadedNet& loaded);

} // namespace tangible::cli
