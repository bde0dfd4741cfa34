#include "core/formats/file_limits.h"
#include "core/formats/text/json.h"
#include "core/formats/text/position.h"
#include "core/support/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iterator>
#include <vector>

namespace tangible {
namespace {

constexpr std::string_view jsonSpace = " \t\r\n";

/// The offset after the string that opens at `at`.
std::size_t afterJsonString(std::string_view text, std::size_t at) {
    for (++at; at < text.size() && text[at] != '"'; ++at)
        at += text[at] == '\\' ? 1 : 0;
    return at + 1;
}

/// Strict JSON with the same offsets: comments and trailing commas become spaces.
std::string withoutJsonComments(std::string_view source) {
    std::string text(source);
    std::size_t comma = std::string::npos;
    char previous = '[';
    for (std::size_t at = text.find_first_not_of(jsonSpace); at < text.size();
         at = text.find_first_not_of(jsonSpace, at)) {
        const char c = text[at];
        if (c == '/' && (text[at + 1] == '/' || text[at + 1] == '*')) {
            const bool block = text[at + 1] == '*';
            const std::size_t close = text.find(block ? "*/" : "\n", at + 2);
            if (block && close == std::string::npos)
                break;
            const std::size_t length = (block ? close + 2 : std::min(close, text.size())) - at;
            text.replace(at, length, length, ' ');
            continue;
        }
        if ((c == ']' || c == '}') && comma != std::string::npos)
            text[comma] = ' ';
        comma = c == ',' && previous != '[' && previous != '{' ? at : std::string::npos;
        previous = c;
        at = c == '"' ? afterJsonString(text, at) : at + 1;
    }
    return text;
}

/// Lets the builder see how far the parser has read, which its interface does not tell.
struct WatchedCursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char** at = nullptr;
    reference operator*() const { return **at; }
    WatchedCursor& operator++() {
        ++*at;
        return *this;
    }
    bool operator==(const WatchedCursor& other) const { return *at == *other.at; }
};

/// What is wrong at `offset`, in words for someone who types JSON by hand.
Message jsonAdvice(std::string_view text, std::size_t offset, std::string_view reason) {
    const auto says = [reason](std::string_view words) { return reason.find(words) != std::string_view::npos; };
    const std::string_view rest = text.substr(std::min(offset, text.size()));
    const std::string found = abbreviated(trimmed(rest.substr(0, rest.find('\n'))), 24);
    if (says("number overflow"))
        return msg("The number is too large. Use one below 1e308.");
    if (says("invalid string: control") || says("missing closing quote"))
        return msg("This text is not closed on its line. Add the closing quote, and write a line break as \\n and a "
                   "tab as \\t.");
    if (says("invalid string"))
        return msg("This text has a backslash that starts no valid escape. Write a backslash as \\\\.");
    if (rest.empty())
        return msg("The file ends too early. Close every bracket, or check that the file was copied whole.");
    if (rest.starts_with("/*"))
        return msg("This comment is not closed. End it with */.");
    if (rest.starts_with('\'') || rest.starts_with("“") || rest.starts_with("”") || rest.starts_with("‘"))
        return msg("Text must stand in straight double quotes. Replace the quotes at %1.", found);
    if (says("expected end of input"))
        return msg("There is more text after the end of the model: %1. Remove it, or check the brackets.", found);
    if (says("object key") && rest.front() >= '0' && rest.front() <= '9')
        return msg("A key is expected at %1. If this is part of a number, write a decimal point, not a comma.", found);
    if (says("object key"))
        return msg("A key in double quotes is expected at %1.", found);
    if (says("expected ':'"))
        return msg("A colon is expected between the key and %1.", found);
    if (says("expected ']'") || says("expected '}'"))
        return msg("A comma or a closing bracket is expected before %1. An expression must stand in double quotes.",
                   found);
    return msg("A value is expected at %1. Write a number such as 0.5, or put the text in double quotes.", found);
}

class JsonBuilder final : public nlohmann::json::json_sax_t {
public:
    explicit JsonBuilder(std::string_view source) : m_source(source), m_text(withoutJsonComments(source)) {}

    Result<JsonDocument> build() {
        m_cursor = m_text.data();
        const char* end = m_text.data() + m_text.size();
        if (!nlohmann::json::sax_parse(WatchedCursor{&m_cursor}, WatchedCursor{&end}, this))
            return m_error;
        return std::move(m_document);
    }

    bool null() override { return add(JsonType::Null, "null"); }
    bool boolean(bool value) override { return add(JsonType::Boolean, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return add(JsonType::Number, std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(JsonType::Number, std::to_string(value)); }
    bool number_float(number_float_t /*value*/, const string_t& spelling) override {
        // The parser's own copy has the decimal point of the C locale.
        return add(JsonType::Number, m_source.substr(tokenStart(), spelling.size()));
    }
    bool string(string_t& value) override { return add(JsonType::String, value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(JsonType::Object); }
    bool end_object() override { return close(); }
    bool start_array(std::size_t /*size*/) override { return open(JsonType::List); }
    bool end_array() override { return close(); }
    bool key(string_t& name) override {
        m_key = name;
        m_keyOffset = tokenStart();
        m_consumed = position();
        return true;
    }
    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::detail::exception& error) override {
        std::size_t at = std::min(m_text.find_first_not_of(jsonSpace, m_consumed), m_text.size());
        if (at + 1 < position() && (m_text[at] == ',' || m_text[at] == ':'))
            at = std::min(m_text.find_first_not_of(jsonSpace, at + 1), m_text.size());
        return fail(at, jsonAdvice(m_source, at, error.what()));
    }

private:
    [[nodiscard]] std::size_t position() const { return static_cast<std::size_t>(m_cursor - m_text.data()); }
    [[nodiscard]] std::size_t tokenStart() const { return m_text.find_first_not_of(" \t\r\n,:", m_consumed); }

    bool fail(std::size_t offset, Message what) {
        m_error = errorAt(m_source, offset, std::move(what));
        return false;
    }

    bool add(JsonType type, std::string_view text) {
        const std::size_t start = tokenStart();
        if (m_document.entries.size() >= maxFileValues)
            return fail(start,
                        msg("The file has more values than the limit of %1. Use a smaller model.", maxFileValues));
        m_document.entries.push_back({.type = type,
                                      .offset = static_cast<std::uint32_t>(m_keyOffset.value_or(start)),
                                      .next = static_cast<std::uint32_t>(m_document.entries.size() + 1),
                                      .start = static_cast<std::uint32_t>(m_document.strings.size()),
                                      .keyLength = static_cast<std::uint32_t>(m_key.size()),
                                      .textLength = static_cast<std::uint32_t>(text.size())});
        m_document.strings.append(m_key).append(text);
        m_key.clear();
        m_keyOffset.reset();
        // To find the end of a number the parser has read one character more.
        m_consumed = type == JsonType::Number ? m_text.find_first_not_of("0123456789+-.eE", start) : position();
        return true;
    }

    bool open(JsonType type) {
        if (m_open.size() >= maxFileNesting)
            return fail(tokenStart(), msg("Brackets are nested deeper than the limit of %1 levels. Check that this is "
                                          "a model file.",
                                          maxFileNesting));
        m_open.push_back(m_document.entries.size());
        return add(type, {});
    }

    bool close() {
        m_document.entries[m_open.back()].next = static_cast<std::uint32_t>(m_document.entries.size());
        m_open.pop_back();
        m_consumed = position();
        return true;
    }

    std::string_view m_source;
    std::string m_text;
    const char* m_cursor = nullptr;
    std::size_t m_consumed = 0; ///< The end of the last token that was reported.
    std::string m_key;
    std::optional<std::size_t> m_keyOffset;
    std::vector<std::size_t> m_open;
    JsonDocument m_document;
    Diagnostic m_error;
};

} // namespace

Result<JsonDocument> parseJson(std::string_view text) {
    return JsonBuilder(text).build();
}

} // namespace tangible
