#include "core/formats/text/encoding.h"

#include "core/formats/text/position.h"
#include "core/support/text.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace tangible {
namespace {

constexpr std::string_view westernCodePage = "windows-1252";

std::size_t validUtf8Prefix(std::string_view text) {
    std::size_t at = 0;
    while (at < text.size()) {
        const std::size_t length = utf8Length(text.substr(at));
        if (length == 0)
            break;
        at += length;
    }
    return at;
}

/// Whether the text is UTF-8 with a few stray bytes. In a code page, valid sequences are rare accidents.
bool isMostlyUtf8(std::string_view text) {
    std::size_t valid = 0;
    std::size_t stray = 0;
    while (!text.empty()) {
        const std::size_t length = utf8Length(text);
        valid += length > 1 ? 1 : 0;
        stray += length == 0 ? 1 : 0;
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return valid >= 4 * stray;
}

/// The encoding of a file with more than one byte to a character. Every format starts with ASCII characters.
std::string wideEncoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.size() < 4)
        return {};
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || (bytes[0] != 0 && bytes.substr(1, 3) == "\0\0\0"sv))
        return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv) || (bytes[3] != 0 && bytes.starts_with("\0\0\0"sv)))
        return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0))
        return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0))
        return "UTF-16BE";
    return {};
}

/// The code page that an XML declaration names. A Unicode encoding or ASCII counts as none: the bytes tell.
std::string declaredCodePage(std::string_view bytes) {
    const std::string_view start = trimmed(bytes.substr(0, 1000));
    const std::string_view declaration = start.substr(0, start.find('>'));
    const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (!declaration.starts_with("<?xml") || open == std::string_view::npos)
        return {};
    const std::string_view rest = declaration.substr(open + 1);
    std::string name = asciiLower(trimmed(rest.substr(0, rest.find(declaration[open]))));
    if (name.starts_with("utf") || name.starts_with("ucs") || name == "unicode" || name.ends_with("ascii"))
        return {};
    // Windows programs label their code page as Latin-1, from which it differs only in unused control codes.
    return name == "iso-8859-1" || name == "latin1" || name == "latin-1" ? std::string(westernCodePage) : name;
}

bool isEncodingName(const std::string& name) {
    return name.size() <= 40 &&
           asciiLower(name).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_.") == std::string::npos;
}

Result<std::string> convertToUtf8(std::string bytes, const std::string& encoding) {
    iconv_t opened = isEncodingName(encoding) ? iconv_open("UTF-8", encoding.c_str()) : nullptr;
    if (opened == nullptr || reinterpret_cast<std::intptr_t>(opened) == -1)
        return badInput(
            msg("The encoding '%1' is not known. Save the file as UTF-8.", repairedUtf8(abbreviated(encoding))));
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 16384> buffer{};
    char* in = bytes.data();
    std::size_t left = bytes.size();
    while (left > 0) {
        char* out = buffer.data();
        std::size_t room = buffer.size();
        const bool stuck = iconv(opened, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
        text.append(buffer.data(), out);
        if (stuck && encoding == westernCodePage) { // Its five unused bytes are control codes, as in Latin-1.
            text += {'\xC2', *in++};
            --left;
        } else if (stuck) {
            return errorAt(text, text.size(), msg("This is not valid %1 text. Save the file as UTF-8.", encoding));
        }
    }
    char* out = buffer.data();
    std::size_t room = buffer.size();
    iconv(opened, nullptr, nullptr, &out, &room); // Code pages with combining marks hold the last character back.
    text.append(buffer.data(), out);
    return validUtf8Prefix(text) == text.size() ? text : repairedUtf8(text);
}

ReadQuestion codePageQuestion(const std::string& assumed) {
    return {.key = "encoding",
            .text = msg("The file is not UTF-8 and does not name its encoding. Which one does it use?"),
            .answers = {{std::string(westernCodePage), msg("Western European (Windows-1252, Latin-1)")},
                        {"windows-1250", msg("Central European (Windows-1250)")},
                        {"windows-1251", msg("Cyrillic (Windows-1251)")},
                        {"windows-1253", msg("Greek (Windows-1253)")},
                        {"windows-1254", msg("Turkish (Windows-1254)")},
                        {"macintosh", msg("Western European (Mac OS Roman)")},
                        {"gb18030", msg("Simplified Chinese (GB 18030)")},
                        {"big5", msg("Traditional Chinese (Big5)")},
                        {"cp932", msg("Japanese (Shift JIS)")},
                        {"cp949", msg("Korean (Windows-949)")}},
            .assumed = assumed};
}

/// Also drops byte-order marks at the start, and the zeros or the DOS end-of-file mark that may pad the end.
void normaliseLineEnds(std::string& text) {
    std::size_t from = 0;
    while (text.compare(from, 3, "\xEF\xBB\xBF") == 0)
        from += 3;
    std::size_t to = 0;
    for (; from < text.size(); ++from) {
        if (text[from] == '\r' && text.compare(from + 1, 2, "\r\n") == 0)
            ++from; // A file that was converted for Windows twice.
        if (text[from] != '\r' || text[from + 1] != '\n')
            text[to++] = text[from] == '\r' ? '\n' : text[from];
    }
    while (to > 0 && (text[to - 1] == '\0' || text[to - 1] == '\x1A'))
        --to;
    text.resize(to);
}

/// The encoding to convert 8-bit text from; none if it is UTF-8 already.
std::string narrowEncoding(std::string_view bytes, const Options& choices, DecodedText& decoded) {
    if (std::all_of(bytes.begin(), bytes.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80U; }))
        return {};
    if (std::string declared = declaredCodePage(bytes); !declared.empty())
        return declared;
    const std::size_t valid = validUtf8Prefix(bytes);
    if (valid == bytes.size())
        return {};
    const auto choice = choices.find("encoding");
    const bool chosen = choice != choices.end() && !choice->second.empty() && !choice->second.back().empty();
    if (bytes.starts_with("\xEF\xBB\xBF") || (!chosen && isMostlyUtf8(bytes)))
        return "UTF-8"; // The conversion then points at the stray byte.
    decoded.question = codePageQuestion(chosen ? choice->second.back() : std::string(westernCodePage));
    if (!chosen) {
        const TextPosition at = positionOf(bytes, valid);
        decoded.notes.push_back(warning(msg("Line %1, column %2 is not UTF-8, so the file was read as Windows-1252. "
                                            "If names look wrong, choose another encoding.",
                                            at.line, at.column)));
    }
    return decoded.question->assumed;
}

Diagnostic notText() {
    return badInput(msg("This is not a text file, so it is in none of the model formats. If it is compressed, "
                        "unpack it first."));
}

} // namespace

std::size_t utf8Length(std::string_view text) {
    const auto byte = [text](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
    const unsigned lead = byte(0);
    if (lead < 0x80U)
        return text.empty() ? 0 : 1;
    if (lead < 0xC2U || lead > 0xF4U)
        return 0;
    // The range of the second byte rules out long forms, surrogates and code points past U+10FFFF.
    const unsigned low = lead == 0xE0U ? 0xA0U : lead == 0xF0U ? 0x90U : 0x80U;
    const unsigned high = lead == 0xEDU ? 0x9FU : lead == 0xF4U ? 0x8FU : 0xBFU;
    if (byte(1) < low || byte(1) > high)
        return 0;
    const std::size_t length = lead < 0xE0U ? 2 : lead < 0xF0U ? 3 : 4;
    for (std::size_t i = 2; i < length; ++i)
        if ((byte(i) & 0xC0U) != 0x80U)
            return 0;
    return length;
}

std::string repairedUtf8(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const std::size_t valid = validUtf8Prefix(text);
        out.append(text.substr(0, valid)).append(valid < text.size() ? "\xEF\xBF\xBD" : "");
        text.remove_prefix(std::min(valid + 1, text.size()));
    }
    return out;
}

Result<DecodedText> decodeText(std::string bytes, const Options& choices) {
    DecodedText decoded;
    std::string encoding = wideEncoding(bytes);
    if (encoding.empty()) {
        if (bytes.find('\0') < bytes.find_last_not_of('\0'))
            return notText();
        encoding = narrowEncoding(bytes, choices, decoded);
    }
    auto text = encoding.empty() ? Result(std::move(bytes)) : convertToUtf8(std::move(bytes), encoding);
    if (!text)
        return text.errors();
    decoded.text = std::move(*text);
    normaliseLineEnds(decoded.text);
    if (decoded.text.find('\0') != std::string::npos)
        return notText();
    return decoded;
}

} // namespace tangible
