#include "core/analysis/sweep/decimal_commas.h"

#include "core/support/text.h"

#include <algorithm>
#include <functional>
#include <set>

namespace tangible {
namespace {

bool isDigitAt(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

/// Each comma that can be a decimal one as a point: it stands between digits, in a number that has none yet.
std::string withDecimalPoints(std::string_view values) {
    std::string text(values);
    bool hasPoint = false;
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (text[at] == ',' && !hasPoint && isDigitAt(text, at - 1) && isDigitAt(text, at + 1)) {
            text[at] = '.';
            hasPoint = true;
        } else if (text[at] == ',' || text[at] == ':') {
            hasPoint = false;
        }
    }
    return text;
}

/// The numbers and the ends of the ranges, in order. Nothing if some item is neither, or is a range that leads nowhere.
std::optional<std::vector<double>> landmarksOf(std::string_view values) {
    std::vector<double> landmarks;
    for (const std::string& item : split(values, ',')) {
        const bool logarithmic = item.starts_with("log:");
        std::vector<double> parts;
        for (const std::string& part : split(item.substr(logarithmic ? 4 : 0), ':')) {
            const auto number = parseNumber(part);
            if (!number)
                return std::nullopt;
            parts.push_back(*number);
        }
        if (parts.empty() || parts.size() > 3 ||
            (logarithmic && (parts.size() != 3 || parts[0] <= 0 ||
                             parts[2] != static_cast<double>(parseInteger(split(item, ':').back()).value_or(0)))) ||
            (!logarithmic && parts.size() == 3 && (parts[1] - parts[0]) * parts[2] <= 0))
            return std::nullopt;
        landmarks.insert(landmarks.end(), parts.begin(), parts.begin() + (parts.size() == 1 ? 1 : 2));
    }
    return landmarks;
}

bool keepsItsDirection(const std::vector<double>& numbers) {
    return std::ranges::adjacent_find(numbers, std::greater_equal<>()) == numbers.end() ||
           std::ranges::adjacent_find(numbers, std::less_equal<>()) == numbers.end();
}

/// As in "0,05".
bool hasLeadingZero(std::string_view values) {
    for (std::size_t at = values.find(",0"); at != std::string_view::npos; at = values.find(",0", at + 1))
        if (isDigitAt(values, at + 2))
            return true;
    return false;
}

} // namespace

std::optional<Diagnostic> doubtAboutDecimalCommas(std::string_view values) {
    values = trimmed(values);
    const std::string decimal = withDecimalPoints(values);
    const auto asDecimals = landmarksOf(decimal);
    if (decimal == values || values.find('.') != std::string_view::npos || !asDecimals)
        return std::nullopt;
    const auto asList = landmarksOf(values);
    // Whoever writes decimal commas puts a space after those that separate, or has none to write.
    const auto separators = std::ranges::count(decimal, ',');
    const bool isSpaced = std::ranges::count(split(decimal, ' '), true,
                                             [](const std::string& word) { return word.ends_with(','); }) == separators;
    const bool hasShape = isSpaced && (separators > 0 || decimal.find(':') != std::string::npos);
    const bool repeats = asList && std::set(asList->begin(), asList->end()).size() < asList->size();
    const bool isPairedOff =
        separators > 0 && std::ranges::count(decimal, '.') > separators && repeats && keepsItsDirection(*asDecimals);
    if (!hasShape && !isPairedOff && !hasLeadingZero(values))
        return std::nullopt;
    const std::string list = abbreviated(join(split(values, ','), ", "));
    if (asList && keepsItsDirection(*asList) && !hasLeadingZero(values))
        return warning(msg("'%1' is ambiguous, and was read as the list %2. If the commas are decimal ones, write %3.",
                           abbreviated(values), list, abbreviated(decimal)));
    return badInput(msg("'%1' is ambiguous. If the commas are decimal ones, write %3. If it is a list, write %2.",
                        abbreviated(values), list, abbreviated(decimal)));
}

} // namespace tangible
