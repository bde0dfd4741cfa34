#include "core/formats/text/position.h"

#include "core/support/unicode.h"

#include <algorithm>

namespace tangible {

TextPosition positionOf(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    return {1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')), 1 + characterCount(line)};
}

Diagnostic errorAt(std::string_view text, std::size_t offset, Message what) {
    const TextPosition position = positionOf(text, offset);
    return badInput(msg("Line %1, column %2: %3", position.line, position.column, std::move(what)));
}

} // namespace tangible
