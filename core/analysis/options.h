#pragma once

#include "core/analysis/analysis.h"

// Reading, checking and describing options by their specifications.
namespace tangible {

[[nodiscard]] OptionSpec switchOption(std::string name, Message label, Message help);

// Each of these gives the option's value, or its default, or an error that names the flag and what it takes.
// Where there is no default either, the value is 0 or empty.
[[nodiscard]] Result<double> numberOf(const Request& request, const OptionSpec& option);
[[nodiscard]] Result<std::uint64_t> wholeNumberOf(const Request& request, const OptionSpec& option);
[[nodiscard]] Result<std::string> choiceOf(const Request& request, const OptionSpec& option);
[[nodiscard]] Result<std::vector<std::string>> choicesOf(const Request& request, const OptionSpec& option);
/// In the order given.
[[nodiscard]] Result<std::vector<double>> timesOf(const Request& request, const OptionSpec& option);
/// Every value of a repeated option, as typed.
[[nodiscard]] std::vector<std::string> textsOf(const Request& request, const OptionSpec& option);

/// What is wrong with the option's value, as far as can be told without a net.
[[nodiscard]] std::optional<Diagnostic> checkOption(const Request& request, const OptionSpec& option);
/// The first of the request's options that is missing, unknown to the analysis or wrong.
[[nodiscard]] std::optional<Diagnostic> checkOptions(const Analysis& analysis, const Request& request);

[[nodiscard]] std::vector<std::string> choiceWords(const OptionSpec& option);
/// The label, or else the name as words.
[[nodiscard]] Message optionLabel(const OptionSpec& option);
/// The default as a value or in words. Empty if there is none.
[[nodiscard]] Message optionDefault(const OptionSpec& option);
/// The help, then the range or the choices, then the default.
[[nodiscard]] Message optionHelp(const OptionSpec& option);

} // namespace tangible
