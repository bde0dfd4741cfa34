#include "core/output/cell_text.h"

#include "core/results/measured_text.h"
#include "core/support/text.h"
#include "core/support/unicode.h"

#include <array>
#include <cmath>
#include <cstdio>

namespace tangible {
namespace {

bool isControlPoint(char32_t point) {
    return point < 0x20 || (point >= 0x7F && point < 0xA0) || (point >= 0x2028 && point <= 0x202E) ||
           (point >= 0x2066 && point <= 0x2069) || point == 0xFFFE || point == 0xFFFF;
}

/// Reads one code point and removes it from `text`.
char32_t takeCodePoint(std::string_view& text) {
    const Utf8Character first = firstCharacter(text);
    text.remove_prefix(first.bytes);
    return first.point;
}

} // namespace

std::string cellText(const Cell& cell, int significantDigits, const Message::Translator& translate) {
    if (const auto* text = std::get_if<Message>(&cell))
        return text->str(translate);
    if (const auto* count = std::get_if<std::int64_t>(&cell))
        return std::to_string(*count);
    if (const auto* real = std::get_if<double>(&cell))
        return significantDigits > 0 ? formatNumber(*real, significantDigits) : formatNumber(*real);
    return {};
}

std::string cellText(const Row& row, std::size_t column, int significantDigits, const Message::Translator& translate) {
    constexpr int allDigits = 17;
    const MeasuredValue* measured = row.measuredAt(column);
    const Cell& cell = row.cells[column];
    if (!measured || std::holds_alternative<Message>(cell))
        return cellText(cell, significantDigits, translate);
    const double error = measured->error();
    const bool allHold =
        measured->value && (error == 0 || std::isinf(error) || measured->guarantee == Guarantee::Statistical);
    if (significantDigits == 0 && allHold)
        return cellText(cell, 0);
    return figureText(*measured, significantDigits > 0 ? significantDigits : allDigits).str(translate);
}

bool isFigure(const Row& row, std::size_t column) {
    return isNumber(row.cells[column]) || (row.measuredAt(column) && !isMissing(row, column));
}

bool isMissing(const Row& row, std::size_t column) {
    const MeasuredValue* measured = row.measuredAt(column);
    return std::holds_alternative<std::monostate>(row.cells[column]) &&
           !(measured && (measured->low || measured->high));
}

bool isNumber(const Cell& cell) {
    return std::holds_alternative<std::int64_t>(cell) || std::holds_alternative<double>(cell);
}

Message answerText(Answer answer) {
    if (answer == Answer::Unknown)
        return msg("Unknown");
    return answer == Answer::Yes ? msg("Yes") : msg("No");
}

std::string traceText(const Net& net, const Trace& trace) {
    std::vector<std::string> names;
    names.reserve(trace.size());
    for (const TransitionId transition : trace)
        names.push_back(net.nameOf(transition));
    return join(names, ", ");
}

std::u32string codePoints(std::string_view text) {
    std::u32string points;
    while (!text.empty())
        points += takeCodePoint(text);
    return points;
}

void appendUtf8(std::string& text, char32_t point) {
    appendCharacter(text, point);
}

std::string printable(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const char32_t point = takeCodePoint(text);
        if (point == '\n') {
            out += "\\n";
        } else if (point == '\t') {
            out += ' ';
        } else if (isControlPoint(point)) {
            std::array<char, 16> spelt{};
            std::snprintf(spelt.data(), spelt.size(), "\\u%04x", static_cast<unsigned>(point));
            out += spelt.data();
        } else {
            appendUtf8(out, point);
        }
    }
    return out;
}

} // namespace tangible
