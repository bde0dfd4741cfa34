#include "app/command/common_flags.h"

#include "core/analysis/assignment.h"
#include "core/analysis/sweep/experiment.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace tangible::cli {
namespace {

/// 0 if the flag was not given.
Result<std::uint64_t> countFlag(const Request& flags, const std::string& name, double most) {
    if (!flags.has(name))
        return 0;
    const auto number = parseNumber(flags.text(name));
    if (!number || *number < 1 || *number > most || *number != std::floor(*number))
        return badInput(msg("--%1 needs a whole number from 1 to %2, but was given '%3'.", name, formatNumber(most),
                            abbreviated(flags.text(name))));
    return static_cast<std::uint64_t>(*number);
}

Result<Limits> limitsFrom(const Request& flags) {
    const auto threads = countFlag(flags, "threads", 1024);
    const auto states = countFlag(flags, "max-states", 1e18);
    const auto megabytes = countFlag(flags, "max-memory", 1e12);
    for (const auto* count : {&threads, &states, &megabytes})
        if (!count->ok())
            return count->errors();
    const auto seconds = parseNumber(flags.text("timeout"));
    if (flags.has("timeout") && seconds.value_or(0) <= 0)
        return badInput(msg("--timeout needs a positive number of seconds, but was given '%1'.",
                            abbreviated(flags.text("timeout"))));
    return Limits{.maxStates = *states,
                  .maxMemoryBytes = *megabytes << 20U,
                  .timeoutSeconds = seconds.value_or(0),
                  .threads = static_cast<unsigned>(*threads)};
}

} // namespace

std::vector<OptionSpec> commonFlags(const Command& command) {
    using enum OptionSpec::Kind;
    std::vector<OptionSpec> flags{
        {"set", Repeated, "NAME=VALUE", msg("Give a parameter another value.")},
        {"measure", Repeated, "NAME=EXPR", msg("Add a measure, such as 'busy=P{#queue > 0}'.")},
        {"net", Value, "NAME", msg("Which net of a file that holds several (default: the first readable one).")},
        {"answer", Repeated, "KEY=VALUE", msg("Settle a question that another tool's file leaves open.")},
        {"json", Switch, "", msg("Print one JSON object.")},
        {"csv", Switch, "", msg("Print comma-separated values.")},
        {"table", Value, "ID", msg("Print only this table, such as 'throughput'.")},
        {"threads", Value, "N", msg("How many threads to use (default: one for each core).")},
        {"max-states", Value, "N", msg("Stop beyond this many states.")},
        {"max-memory", Value, "MB", msg("Stop beyond this much memory (default: three quarters of what is free).")},
        {"timeout", Value, "SECONDS", msg("Stop after this long.")},
        {"progress", Switch, "", msg("Print a line of progress each second, as for a batch job's log.")},
        {"verbose", Switch, "", msg("Log each step to standard error.")},
    };
    std::erase_if(flags, [&command](const OptionSpec& flag) {
        return std::ranges::count(command.options, flag.name, &OptionSpec::name) > 0 ||
               (!command.printsTables && (flag.name == "csv" || flag.name == "table"));
    });
    return flags;
}

Result<Done> applyCommonFlags(Options flags, Invocation& invocation) {
    auto overrides = takeOverrides(flags);
    if (!overrides)
        return overrides.errors();
    invocation.overrides = std::move(*overrides);
    for (const std::string& text : flags["answer"]) {
        const auto sides = splitAssignment(text);
        if (!sides)
            return badInput(msg("--answer needs KEY=VALUE, but was given '%1'.", abbreviated(text)));
        invocation.reading.choices[sides->left] = {sides->right};
    }
    const Request given{.options = std::move(flags)};
    const auto limits = limitsFrom(given);
    if (!limits)
        return limits.errors();
    invocation.limits = *limits;
    if (given.has("json") && given.has("csv"))
        return badInput(msg("--json and --csv cannot be used together. Choose one."));
    if (given.has("json"))
        invocation.format = Invocation::Format::Json;
    if (given.has("csv"))
        invocation.format = Invocation::Format::Csv;
    invocation.reading.net = given.text("net");
    invocation.table = given.text("table");
    invocation.verbose = given.has("verbose");
    invocation.progressLines = given.has("progress");
    return Done{};
}

} // namespace tangible::cli
