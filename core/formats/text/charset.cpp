#include "core/formats/text/charset.h"

#include "core/formats/text/position.h"
#include "core/support/text.h"

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>

#include <new>
#include <span>

namespace tangible {
namespace {

/// Null unless ICU lists the name; `ucnv_open` would take any other for a file to load.
icu::LocalUConverterPointer converterFor(const std::string& encoding) {
    // ICU reads "cp949" as IBM's code page of that number, where files and people mean Microsoft's.
    const std::string microsoft = asciiLower(encoding).starts_with("cp") ? "windows-" + encoding.substr(2) : encoding;
    for (const std::string& name : {microsoft, encoding})
        if (UErrorCode status = U_ZERO_ERROR; ucnv_countAliases(name.c_str(), &status) > 0)
            return icu::LocalUConverterPointer(ucnv_open(ucnv_getAlias(name.c_str(), 0, &status), &status));
    return icu::LocalUConverterPointer();
}

} // namespace

std::string unicodeFormOf(std::string_view bytes) {
    constexpr std::size_t sampleBytes = 16'384;
    constexpr std::int32_t confidenceWithoutEvidence = 15; // What the detector gives plain ASCII as UTF-8.
    const std::string_view sample = bytes.substr(0, sampleBytes);
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.data(), static_cast<std::int32_t>(sample.size()), &status);
    std::int32_t count = 0;
    const UCharsetMatch** matches = ucsdet_detectAll(detector.getAlias(), &count, &status);
    for (const UCharsetMatch* match : std::span(matches, static_cast<std::size_t>(count))) {
        const std::string_view name = ucsdet_getName(match, &status);
        if (name.starts_with("UTF-") && ucsdet_getConfidence(match, &status) > confidenceWithoutEvidence)
            return std::string(name);
    }
    return {};
}

Result<std::string> convertToUtf8(std::string_view bytes, const std::string& encoding) {
    const icu::LocalUConverterPointer converter = converterFor(encoding);
    if (converter.isNull()) {
        std::string name;
        icu::UnicodeString::fromUTF8(abbreviated(encoding)).toUTF8String(name);
        return badInput(msg("The encoding '%1' is not known. Save the file as UTF-8.", name));
    }
    UErrorCode status = U_ZERO_ERROR;
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    icu::UnicodeString units;
    char16_t* const first = units.getBuffer(static_cast<std::int32_t>(2 * bytes.size())); // ICU's bound.
    if (first == nullptr)
        throw std::bad_alloc();
    char16_t* last = first;
    const char* in = bytes.data();
    ucnv_toUnicode(converter.getAlias(), &last, first + units.getCapacity(), &in, in + bytes.size(), nullptr, 1,
                   &status);
    units.releaseBuffer(static_cast<std::int32_t>(last - first));
    std::string text;
    units.toUTF8String(text);
    if (U_FAILURE(status))
        return errorAt(text, text.size(), msg("This is not valid %1 text. Save the file as UTF-8.", encoding));
    return text;
}

} // namespace tangible
