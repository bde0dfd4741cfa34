#pragma once

#include "core/formats/formats.h"

#include <optional>
#include <string>
#include <string_view>

namespace tangible {

struct DecodedText {
    std::string text{};                     ///< Valid UTF-8 with `\n` line ends, no byte-order mark and no zero.
    std::optional<ReadQuestion> question{}; ///< Set if the file does not say which code page it uses.
    Diagnostics notes{};
};

/// Reads UTF-16, UTF-32, the code page of an XML declaration, and UTF-8. What is left is in the code page of the
/// choice `encoding`, or else in Windows-1252.
[[nodiscard]] Result<DecodedText> decodeText(std::string bytes, const Options& choices);

/// The bytes of the character that starts `text`, or 0 if that is not valid UTF-8.
[[nodiscard]] std::size_t utf8Length(std::string_view text);

/// `text` with U+FFFD for each byte that is not valid UTF-8.
[[nodiscard]] std::string repairedUtf8(std::string_view text);

} // namespace tangible
