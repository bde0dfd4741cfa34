#pragma once

#include "core/net/compile.h"
#include "core/results/findings.h"
#include "core/support/job.h"

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace tangible {

/// One option of an analysis. The command line makes a flag of it.
struct OptionSpec {
    enum class Kind : std::uint8_t { Switch, Value, Repeated };
    std::string name{};
    Kind kind = Kind::Value;
    std::string valueName{}; ///< For help, such as "SECONDS".
    Message help{};
    bool required = false;
};

struct Request {
    std::shared_ptr<const Net> net{};
    Overrides overrides{};
    Options options{};
    /// If set, an analysis that has sound partial results (a sweep, a simulation) passes them here as it goes,
    /// from one working thread at a time.
    std::function<void(Findings)> partial{};

    [[nodiscard]] bool has(const std::string& option) const;
    /// The option's last value, or `fallback` if it was not given.
    [[nodiscard]] std::string text(const std::string& option, std::string fallback = {}) const;
    /// The option as a number from `least` to `most`, or an error that names the flag.
    [[nodiscard]] Result<double> number(const std::string& option, double fallback, double least, double most) const;
};

/// An entry of the catalogue: a command of `tangible-cli`, and something that the window and reports can run.
struct Analysis {
    std::string name{};
    Message title{};
    Message description{};
    std::vector<std::string> examples{}; ///< Arguments after the command's name, such as "queue.tnet --set K=10".
    std::vector<OptionSpec> options{};
    std::function<Result<Findings>(const CompiledNet&, const Request&, const Job&)> run{};
    /// If set, it may amend the request before the net is compiled.
    std::function<void(Request&)> prepare{};
};

[[nodiscard]] const std::vector<Analysis>& catalogue();
[[nodiscard]] const Analysis* findAnalysis(std::string_view name);

/// Checks the options, compiles the net and runs the analysis. The net's warnings join those of the findings.
/// Running out of memory is a `LimitReached` diagnostic.
[[nodiscard]] Result<Findings> runAnalysis(std::string_view name, const Request& request, const Job& job = {});

} // namespace tangible
