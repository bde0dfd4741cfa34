#pragma once

#include "core/net/net.h"
#include "core/results/findings.h"

#include <string>
#include <string_view>
#include <vector>

// What every rendering of findings has in common.
namespace tangible {

/// Empty for a cell with no figure. With 0 digits, a real number is written in full.
[[nodiscard]] std::string cellText(const Cell& cell, int significantDigits, const Message::Translator& translate = {});
/// The same for a cell of a row, with the digits that its interval supports where it has one: with 0 digits, all
/// of those.
[[nodiscard]] std::string cellText(const Row& row, std::size_t column, int significantDigits,
                                   const Message::Translator& translate = {});
[[nodiscard]] bool isNumber(const Cell& cell);
/// Whether the cell is aligned and sorted as a number, as "below 1e-40" is.
[[nodiscard]] bool isFigure(const Row& row, std::size_t column);
/// Whether the cell has nothing to show, not even an interval.
[[nodiscard]] bool isMissing(const Row& row, std::size_t column);
[[nodiscard]] Message answerText(Answer answer);
/// The transitions' names with commas between, as `play --fire` takes them.
[[nodiscard]] std::string traceText(const Net& net, const Trace& trace);

/// The code points of UTF-8 text. A malformed byte becomes U+FFFD.
[[nodiscard]] std::u32string codePoints(std::string_view text);
void appendUtf8(std::string& text, char32_t point);
/// Valid UTF-8 on one line: control characters, and those that reverse the direction of writing, are spelt out as
/// `\n` or `\u001b`.
[[nodiscard]] std::string printable(std::string_view text);

} // namespace tangible
