#pragma once

#include <string>
#include <string_view>
#include <utility>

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
/// Unicode's normal form C, in which texts that differ only in how their accents are encoded are equal.
[[nodiscard]] std::string composedForm(std::string_view text);
/// Normal form D.
[[nodiscard]] std::string decomposedForm(std::string_view text);

/// In a map by name: the entry of exactly this name, or else the only one that differs from it just in Unicode form.
template <typename Map>
[[nodiscard]] auto findInAnyForm(const Map& entries, const std::string& name) {
    auto found = entries.find(name);
    if (found != entries.end() || isAscii(name))
        return found;
    const std::string composed = composedForm(name);
    const std::string decomposed = decomposedForm(name);
    const bool hasBoth = composed != decomposed && entries.contains(composed) && entries.contains(decomposed);
    if (!hasBoth && (entries.contains(composed) || entries.contains(decomposed)))
        return entries.find(entries.contains(composed) ? composed : decomposed);
    for (auto entry = entries.begin(); entry != entries.end(); ++entry)
        if (composedForm(entry->first) == composed && std::exchange(found, entry) != entries.end())
            return entries.end();
    return found;
}

/// `text` with the letters of any script spelt in ASCII, as "Grosse" for "Größe". Most symbols stay as they are.
[[nodiscard]] std::string transliterated(std::string_view text);

} // namespace tangible
