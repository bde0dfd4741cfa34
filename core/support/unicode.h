#pragma once

#include <string>
#include <string_view>

// UTF-8 text, read through ICU, which this keeps out of headers.
namespace tangible {

inline constexpr char32_t replacementCharacter = 0xFFFD;

struct Utf8Character {
    char32_t point = replacementCharacter;
    std::size_t bytes = 1;
    bool isValid = false;
};

/// The character that starts `text`, which must not be empty. A malformed byte is one U+FFFD.
[[nodiscard]] Utf8Character firstCharacter(std::string_view text);
/// Appends a code point, or U+FFFD if there is no such character.
void appendCharacter(std::string& text, char32_t point);
/// The bytes before the first malformed one.
[[nodiscard]] std::size_t validUtf8Prefix(std::string_view text);
[[nodiscard]] std::size_t characterCount(std::string_view text);
/// Where the character that holds this byte starts.
[[nodiscard]] std::size_t characterStart(std::string_view text, std::size_t offset);
[[nodiscard]] bool isAscii(std::string_view text);
/// `text` with the letters of any script spelt in ASCII, as "Grosse" for "Größe". Most symbols stay as they are.
[[nodiscard]] std::string transliterated(std::string_view text);

} // namespace tangible
