#pragma once

#include "app/command/command.h"

#include <string>

// What is installed beside a command-line program to describe it, written from its list of commands.
namespace tangible::cli {

/// In the `man` macros of roff.
[[nodiscard]] std::string manualPage(const Program& program);

[[nodiscard]] std::string bashCompletion(const Program& program);
[[nodiscard]] std::string zshCompletion(const Program& program);
[[nodiscard]] std::string fishCompletion(const Program& program);

} // namespace tangible::cli
