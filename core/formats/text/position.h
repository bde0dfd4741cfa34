#pragma once

#include "core/support/result.h"

#include <cstddef>
#include <string_view>

namespace tangible {

/// Both count from 1; a column is a character, not a byte.
struct TextPosition {
    std::size_t line = 1;
    std::size_t column = 1;
};

/// Where a byte of UTF-8 text lies. Linear time.
[[nodiscard]] TextPosition positionOf(std::string_view text, std::size_t offset);

/// An error that gives line and column before `what`.
[[nodiscard]] Diagnostic errorAt(std::string_view text, std::size_t offset, Message what);

/// Ends a reader at a fault that it cannot get past. `loadNet` and `parseNet` catch it; it never leaves the folder.
struct ReadFailure {
    Diagnostic error{};
};

} // namespace tangible
