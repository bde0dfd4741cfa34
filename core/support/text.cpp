#include "core/support/text.h"

#include "core/support/unicode.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace tangible {
namespace {

template <typename Number>
std::optional<Number> parseWhole(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size())
        return std::nullopt;
    return value;
}

/// Insertions, deletions, changes and swaps of neighbours.
std::size_t editDistance(const std::string& a, const std::string& b) {
    std::vector<std::size_t> older(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> current(b.size() + 1);
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                current[j] = i + j;
                continue;
            }
            current[j] =
                std::min({previous[j] + 1, current[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                current[j] = std::min(current[j], older[j - 2] + 1);
        }
        older.swap(previous);
        previous.swap(current);
    }
    return previous.back();
}

} // namespace

std::string formatNumber(double value) {
    std::array<char, 40> buffer{};
    // Whole numbers are written out, where the shortest form would be 1e+05.
    const bool whole = std::abs(value) < 1e15 && value == std::floor(value);
    char* last = buffer.data() + buffer.size();
    char* end = whole ? std::to_chars(buffer.data(), last, static_cast<std::int64_t>(value)).ptr
                      : std::to_chars(buffer.data(), last, value).ptr;
    return {buffer.data(), end};
}

std::string formatNumber(double value, int significantDigits) {
    std::array<char, 40> buffer{};
    const double unsignedZero = value == 0 ? 0.0 : value;
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), unsignedZero,
                                         std::chars_format::general, std::clamp(significantDigits, 1, 17))
                               .ptr};
}

std::optional<double> parseNumber(std::string_view text) {
    const auto value = parseWhole<double>(text);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<std::int64_t> parseInteger(std::string_view text) {
    return parseWhole<std::int64_t>(text);
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view space = " \t\r\n\f\v";
    const std::size_t first = text.find_first_not_of(space);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(space) - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> pieces;
    if (trimmed(text).empty())
        return pieces;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        pieces.emplace_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return pieces;
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string out;
    for (std::size_t i = 0; i < pieces.size(); ++i)
        out.append(i > 0 ? separator : "").append(pieces[i]);
    return out;
}

std::string asciiLower(std::string_view text) {
    std::string out(text);
    for (char& c : out)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return out;
}

std::string abbreviated(std::string_view text, std::size_t bytes) {
    if (text.size() <= bytes)
        return std::string(text);
    return std::string(text.substr(0, characterStart(text, bytes))) + "…";
}

std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates) {
    if (word.size() > 100)
        return std::nullopt;
    const std::string lower = asciiLower(word);
    std::optional<std::string> nearest;
    std::size_t limit = (word.size() + 1) / 3 + 1;
    for (const std::string& candidate : candidates) {
        if (std::max(candidate.size(), word.size()) - std::min(candidate.size(), word.size()) >= limit)
            continue;
        const std::size_t distance = editDistance(lower, asciiLower(candidate));
        if (distance < limit) {
            limit = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace tangible
