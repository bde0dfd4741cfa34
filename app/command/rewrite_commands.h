#pragma once

#include "app/command/command.h"

// The commands that write another net with the same figures.
namespace tangible::cli {

[[nodiscard]] Command reduceCommand();
[[nodiscard]] Command expandCommand();

} // namespace tangible::cli
