#pragma once

#include "app/command/command.h"
#include "core/support/text_sink.h"

#include <string_view>

// Results go to standard output, and everything else to standard error.
namespace tangible::cli {

/// Prints warnings and errors, with their traces if `net` is given. Returns the status that the first error calls for.
ExitStatus printDiagnostics(const Diagnostics& diagnostics, const Net* net = nullptr);
/// Suggests what to try after a failure.
void printHint(const Message& hint);
/// Fails, saying so, if the text cannot be written in full.
[[nodiscard]] ExitStatus printOutput(std::string_view text);
[[nodiscard]] ExitStatus printOutput(const TextSource& text);

/// Sends the log to standard error if `verbose`, and otherwise silences it.
void startLog(bool verbose);
void logInvocation(const Invocation& invocation, const Job& job);
void logStage(const Message& stage);
[[nodiscard]] bool isLogging();

} // namespace tangible::cli
