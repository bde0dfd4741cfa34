#include "core/formats/text/encoding.h"

#include "core/formats/text/charset.h"
#include "core/formats/text/position.h"
#include "core/support/text.h"
#include "core/support/unicode.h"

#include <pugixml.hpp>

#include <algorithm>

namespace tangible {
namespace {

constexpr std::string_view westernCodePage = "windows-1252";
constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

/// The code page that an XML declaration names. A Unicode encoding or ASCII counts as none: the bytes tell.
std::string declaredCodePage(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 1000);
    pugi::xml_document document;
    document.load_buffer(start.data(), start.size(), pugi::parse_declaration, pugi::encoding_utf8);
    const pugi::xml_node first = document.first_child();
    if (first.type() != pugi::node_declaration)
        return {};
    const std::string name = asciiLower(trimmed(first.attribute("encoding").value()));
    if (name.starts_with("utf") || name.starts_with("ucs") || name == "unicode" || name.ends_with("ascii"))
        return {};
    // Windows programs label their code page as Latin-1, from which it differs only in unused control codes.
    return name == "iso-8859-1" || name == "latin1" || name == "latin-1" ? std::string(westernCodePage) : name;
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
    std::size_t marks = 0;
    while (text.compare(marks, utf8Mark.size(), utf8Mark) == 0)
        marks += utf8Mark.size();
    text.erase(0, marks);
    std::size_t to = std::min(text.find('\r'), text.size());
    for (std::size_t from = to; from < text.size(); ++from) {
        if (text[from] == '\r' && text.compare(from + 1, 2, "\r\n") == 0)
            ++from; // A file that was converted for Windows twice.
        if (text[from] != '\r' || text[from + 1] != '\n')
            text[to++] = text[from] == '\r' ? '\n' : text[from];
    }
    // ICU's tables for the code pages of DOS give the end-of-file mark as U+001C.
    while (to > 0 && (text[to - 1] == '\0' || text[to - 1] == '\x1A' || text[to - 1] == '\x1C'))
        --to;
    text.resize(to);
}

Diagnostic notText() {
    return badInput(msg("This is not a text file, so it is in none of the model formats. If it is compressed, "
                        "unpack it first."));
}

/// The encoding to convert 8-bit text from; none if it is UTF-8 already.
std::string narrowEncoding(std::string_view bytes, const Options& choices, DecodedText& decoded) {
    const auto beyondAscii = std::ranges::find_if(bytes, [](char c) { return static_cast<unsigned char>(c) >= 0x80U; });
    if (beyondAscii == bytes.end())
        return {};
    const bool marked = bytes.starts_with(utf8Mark);
    if (std::string declared = marked ? "" : declaredCodePage(bytes); !declared.empty())
        return declared;
    const std::size_t valid = validUtf8Prefix(bytes);
    if (valid == bytes.size())
        return {};
    const auto choice = choices.find("encoding");
    const bool chosen = choice != choices.end() && !choice->second.empty() && !choice->second.back().empty();
    if (marked || (!chosen && unicodeFormOf({beyondAscii, bytes.end()}) == "UTF-8"))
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

} // namespace

std::size_t utf8Length(std::string_view text) {
    const Utf8Character first = text.empty() ? Utf8Character{} : firstCharacter(text);
    return first.isValid ? first.bytes : 0;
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
    const std::string_view unpadded = std::string_view(bytes).substr(0, bytes.find_last_not_of('\0') + 1);
    const bool isWide = unpadded.find('\0') != std::string_view::npos;
    const std::string encoding = isWide ? unicodeFormOf(unpadded) : narrowEncoding(bytes, choices, decoded);
    if (isWide && encoding.empty())
        return notText();
    auto text = encoding.empty() ? Result(std::move(bytes)) : convertToUtf8(bytes, encoding);
    if (!text)
        return text.errors();
    decoded.text = std::move(*text);
    normaliseLineEnds(decoded.text);
    if (decoded.text.find('\0') != std::string::npos)
        return notText();
    return decoded;
}

} // namespace tangible
