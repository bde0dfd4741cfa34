#pragma once

#include "app/command/command.h"

namespace tangible::cli {

/// `tangible-cli` with all its commands.
[[nodiscard]] Program commandLineProgram();

} // namespace tangible::cli
