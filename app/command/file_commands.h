#pragma once

#include "app/command/graphics.h"

// The commands that write a file. `graphics` must outlive them.
namespace tangible::cli {

[[nodiscard]] Command convertCommand(const Graphics& graphics);
[[nodiscard]] Command reportCommand(const Graphics& graphics);

} // namespace tangible::cli
