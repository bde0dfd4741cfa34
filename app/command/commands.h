#pragma once

#include "app/command/graphics.h"

namespace tangible::cli {

/// `tangible-cli` with all its commands. `graphics` must outlive it, and may be empty if no invocation that
/// `needsGraphics` is run.
[[nodiscard]] Executable commandLineProgram(const Graphics& graphics);

} // namespace tangible::cli
