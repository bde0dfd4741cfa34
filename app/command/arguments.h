#pragma once

#include "app/command/command.h"

#include <optional>
#include <string>

namespace tangible::cli {

/// What a command line asks for: a command to be run, or else a text (help or the version) to be printed.
struct Arguments {
    std::optional<Invocation> invocation{}; ///< Points into the program.
    std::string text{};
};

/// Prints nothing, so that one of several processes can do the talking.
[[nodiscard]] Result<Arguments> parseArguments(const Executable& program, int argc, const char* const* argv);

/// A whole `main`: parses the arguments and passes the invocation to `run`.
[[nodiscard]] int runProgram(const Executable& program, int argc, const char* const* argv,
                             const std::function<ExitStatus(const Invocation&)>& run = execute);

} // namespace tangible::cli
