#include "app/command/console.h"

#include "core/output/cell_text.h"
#include "core/support/text.h"
#include "core/support/version.h"

#include <spdlog/sinks/stdout_color_sinks.h>
#include <spdlog/spdlog.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace tangible::cli {
namespace {

constexpr std::size_t diagnosticsShownOfEachKind = 50;

ExitStatus exitStatusFor(Status status) {
    switch (status) {
    case Status::Warning:
        return Success;
    case Status::BadInput:
        return BadUsage;
    case Status::LimitReached:
    case Status::Unbounded:
        return LimitReached;
    case Status::NotApplicable:
    case Status::NotConverged:
        return NoAnswer;
    case Status::Cancelled:
        return Interrupted;
    }
    return InternalError;
}

void printLine(const char* prefix, const Message& message) {
    std::fprintf(stderr, "%s%s\n", prefix, printable(message.str()).c_str());
}

} // namespace

ExitStatus printDiagnostics(const Diagnostics& diagnostics, const Net* net) {
    ExitStatus status = Success;
    std::size_t errors = 0;
    std::size_t warnings = 0;
    std::size_t hidden = 0;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (status == Success)
            status = exitStatusFor(diagnostic.status);
        if (++(diagnostic.isError() ? errors : warnings) > diagnosticsShownOfEachKind && !isLogging()) {
            ++hidden;
            continue;
        }
        const char* prefix = diagnostic.isError() ? "error: " : "warning: ";
        printLine(diagnostic.status == Status::Cancelled ? "" : prefix, diagnostic.message);
        if (net && diagnostic.trace && !diagnostic.trace->empty())
            printLine("  ", msg("Firings that lead there: %1", abbreviated(traceText(*net, *diagnostic.trace), 2000)));
    }
    if (hidden > 0)
        printLine("", msg("Further messages: %1. --verbose shows them all.", hidden));
    return status;
}

void printHint(const Message& hint) {
    printLine("hint: ", hint);
}

ExitStatus printOutput(std::string_view text) {
    return printOutput(TextSource([text](const TextSink& sink) { sink(text); }));
}

ExitStatus printOutput(const TextSource& text) {
    try {
        text([](std::string_view piece) {
            if (std::fwrite(piece.data(), 1, piece.size(), stdout) != piece.size() || std::fflush(stdout) != 0)
                throw std::system_error(errno, std::generic_category());
        });
        return Success;
    } catch (const std::system_error& failure) {
        return printDiagnostics({badInput(msg("The output could not be written: %1.", failure.code().message()))});
    }
}

void startLog(bool verbose) {
    spdlog::set_default_logger(spdlog::stderr_color_mt("log"));
    spdlog::set_pattern("[%H:%M:%S.%e] %^%l%$: %v");
    spdlog::set_level(verbose ? spdlog::level::debug : spdlog::level::off);
}

void logInvocation(const Invocation& invocation, const Job& job) {
    spdlog::info(msg("Tangible %1: %2 %3; threads: %4; memory limit: %5 MB", version(), invocation.command->name,
                     printable(invocation.file.string()), job.limits().threads, job.limits().maxMemoryBytes >> 20U)
                     .str());
}

void logStage(const Message& stage) {
    spdlog::info(printable(stage.str()));
}

bool isLogging() {
    return spdlog::get_level() != spdlog::level::off;
}

} // namespace tangible::cli
