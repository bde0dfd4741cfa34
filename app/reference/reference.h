#pragma once

#include "app/command/command.h"

#include <string>

// What is installed beside a command-line program to describe it, written from its list of commands.
namespace tangible::cli {

/// In the `man` macros of roff.
[[nodiscard]] std::string manualPage(const Executable& program);

[[nodiscard]] std::string bashCompletion(const Executable& program);
[[nodiscard]] std::string zshCompletion(const Executable& program);
[[nodiscard]] std::string fishCompletion(const Executable& program);

} // namespace tangible::cli
