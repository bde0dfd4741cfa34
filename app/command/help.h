#pragma once

#include "app/command/command.h"

#include <string>

namespace tangible::cli {

[[nodiscard]] std::string programHelp(const Executable& program);
[[nodiscard]] std::string commandHelp(const Executable& program, const Command& command);
/// Such as "tangible-cli convert FILE OUT [flags]".
[[nodiscard]] std::string usageLine(const Executable& program, const Command& command);
/// Such as "--set NAME=VALUE".
[[nodiscard]] std::string flagTerm(const OptionSpec& flag);
[[nodiscard]] std::string flagHelp(const OptionSpec& flag);
[[nodiscard]] std::vector<std::pair<int, std::string>> exitStatusMeanings();

} // namespace tangible::cli
