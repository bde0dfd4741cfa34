#include "core/support/unicode.h"

#include <unicode/normalizer2.h>
#include <unicode/translit.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <memory>
#include <stdexcept>

namespace tangible {
namespace {

std::string normalForm(std::string_view text, const icu::Normalizer2* (*form)(UErrorCode&)) {
    if (isAscii(text) || validUtf8Prefix(text) < text.size())
        return std::string(text);
    UErrorCode status = U_ZERO_ERROR;
    std::string out;
    if (const icu::Normalizer2* normaliser = form(status))
        normaliser->normalize(icu::UnicodeString::fromUTF8(text), status).toUTF8String(out);
    if (U_FAILURE(status))
        throw std::runtime_error(std::string("ICU cannot normalise: ") + u_errorName(status));
    return out;
}

} // namespace

Utf8Character firstCharacter(std::string_view text) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
    std::size_t length = 0;
    UChar32 point = 0;
    U8_NEXT(bytes, length, text.size(), point);
    return point < 0 ? Utf8Character{} : Utf8Character{static_cast<char32_t>(point), length, true};
}

void appendCharacter(std::string& text, char32_t point) {
    const char32_t character = point > 0x10FFFF || U_IS_SURROGATE(point) ? replacementCharacter : point;
    std::array<char, U8_MAX_LENGTH> bytes{};
    std::size_t length = 0;
    U8_APPEND_UNSAFE(bytes, length, character);
    text.append(bytes.data(), length);
}

std::size_t validUtf8Prefix(std::string_view text) {
    std::size_t at = 0;
    for (Utf8Character next; at < text.size() && (next = firstCharacter(text.substr(at))).isValid;)
        at += next.bytes;
    return at;
}

std::size_t characterCount(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, [](char c) { return !U8_IS_TRAIL(c); }));
}

std::size_t characterStart(std::string_view text, std::size_t offset) {
    while (offset > 0 && U8_IS_TRAIL(text[offset]))
        --offset;
    return offset;
}

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return U8_IS_SINGLE(c); });
}

std::string composedForm(std::string_view text) {
    return normalForm(text, icu::Normalizer2::getNFCInstance);
}

std::string decomposedForm(std::string_view text) {
    return normalForm(text, icu::Normalizer2::getNFDInstance);
}

std::string transliterated(std::string_view text) {
    if (isAscii(text)) // ICU takes far longer to load its rules than a small net takes to write.
        return std::string(text);
    static const auto toAscii = [] {
        UErrorCode status = U_ZERO_ERROR;
        std::unique_ptr<const icu::Transliterator> made(
            icu::Transliterator::createInstance("Any-Latin; Latin-ASCII", UTRANS_FORWARD, status));
        if (U_FAILURE(status))
            throw std::runtime_error(std::string("ICU cannot transliterate: ") + u_errorName(status));
        return made;
    }();
    auto letters = icu::UnicodeString::fromUTF8(text);
    toAscii->transliterate(letters);
    std::string out;
    return letters.toUTF8String(out);
}

} // namespace tangible
