#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Numbers are read and written with a decimal point whatever the locale.
namespace tangible {

/// The shortest text that reads back as exactly `value`.
[[nodiscard]] std::string formatNumber(double value);
[[nodiscard]] std::string formatNumber(double value, int significantDigits);
/// A finite number that fills `text`, white space aside.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);
[[nodiscard]] std::optional<std::int64_t> parseInteger(std::string_view text);

[[nodiscard]] std::string_view trimmed(std::string_view text);
/// The trimmed pieces between separators; none for blank text.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);
[[nodiscard]] std::string join(const std::vector<std::string>& pieces, std::string_view separator);
[[nodiscard]] std::string asciiLower(std::string_view text);
/// At most `bytes` of UTF-8 text, ending in an ellipsis if it was cut.
[[nodiscard]] std::string abbreviated(std::string_view text, std::size_t bytes = 80);

/// The candidate that `word` most likely misspells, if one is close.
[[nodiscard]] std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates);

} // namespace tangible
