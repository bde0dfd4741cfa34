#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The small syntax that options share. A name that holds `=` or `,` is written in backquotes, doubled inside.
namespace tangible {

struct Assignment {
    std::string left{}; ///< As written, trimmed.
    std::string right{};
};

/// Cuts `LEFT=RIGHT` at the first `=` outside backquotes. Nothing if there is none or either side is blank.
[[nodiscard]] std::optional<Assignment> splitAssignment(std::string_view text);
/// The trimmed pieces between separators that are outside backquotes and brackets; none for blank text.
[[nodiscard]] std::vector<std::string> splitOutsideQuotes(std::string_view text, char separator);
/// The name without its backquotes, if it has them.
[[nodiscard]] std::string unquotedName(std::string_view text);

} // namespace tangible
