#include "core/analysis/assignment.h"

#include "core/support/text.h"

namespace tangible {
namespace {

std::size_t findSeparator(std::string_view text, char separator) {
    bool quoted = false;
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '`')
            quoted = !quoted;
        else if (quoted)
            continue;
        else if (text[i] == separator && depth == 0)
            return i;
        else if (text[i] == '(' || text[i] == '{')
            ++depth;
        else if ((text[i] == ')' || text[i] == '}') && depth > 0)
            --depth;
    }
    return std::string_view::npos;
}

} // namespace

std::optional<Assignment> splitAssignment(std::string_view text) {
    const std::size_t at = findSeparator(text, '=');
    if (at == std::string_view::npos)
        return std::nullopt;
    Assignment sides{std::string(trimmed(text.substr(0, at))), std::string(trimmed(text.substr(at + 1)))};
    if (sides.left.empty() || sides.right.empty())
        return std::nullopt;
    return sides;
}

std::vector<std::string> splitOutsideQuotes(std::string_view text, char separator) {
    std::vector<std::string> pieces;
    if (trimmed(text).empty())
        return pieces;
    for (;;) {
        const std::size_t at = findSeparator(text, separator);
        pieces.emplace_back(trimmed(text.substr(0, at)));
        if (at == std::string_view::npos)
            return pieces;
        text.remove_prefix(at + 1);
    }
}

std::string unquotedName(std::string_view text) {
    if (text.size() < 2 || text.front() != '`' || text.back() != '`')
        return std::string(text);
    std::string name;
    for (std::size_t i = 1; i + 1 < text.size(); ++i) {
        name += text[i];
        if (text[i] == '`' && text[i + 1] == '`')
            ++i;
    }
    return name;
}

} // namespace tangible
