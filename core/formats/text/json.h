#pragma once

#include "core/support/result.h"

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

namespace tangible {

enum class JsonType : std::uint8_t { Null, Boolean, Number, String, List, Object };

/// Parsed JSON in document order. Unlike a plain tree it keeps positions, the spelling of numbers and repeated keys.
struct JsonDocument {
    struct Entry {
        JsonType type = JsonType::Null;
        std::uint32_t offset = 0; ///< In the source, of the key if there is one.
        std::uint32_t next = 0;   ///< The first entry that is not inside this one.
        std::uint32_t start = 0;  ///< In `strings`, of the key; the text follows it.
        std::uint32_t keyLength = 0;
        std::uint32_t textLength = 0;
    };
    std::deque<Entry> entries{};
    std::string strings{};
};

/// A view of one value of a document. A list or an object is the range of its members.
class JsonValue {
public:
    explicit JsonValue(const JsonDocument& document, std::uint32_t index = 0) : m_document(&document), m_index(index) {}

    [[nodiscard]] JsonType type() const { return entry().type; }
    [[nodiscard]] std::size_t offset() const { return entry().offset; }
    [[nodiscard]] std::string_view key() const;
    /// The content of a string, or the spelling of a number, a truth value or null.
    [[nodiscard]] std::string_view text() const;
    [[nodiscard]] std::size_t size() const; ///< Linear time.
    /// The member with this key, unless it is null.
    [[nodiscard]] std::optional<JsonValue> find(std::string_view key) const;
    /// The value on one line.
    [[nodiscard]] std::string toJson() const;

    [[nodiscard]] JsonValue begin() const { return JsonValue(*m_document, m_index + 1); }
    [[nodiscard]] JsonValue end() const { return JsonValue(*m_document, entry().next); }
    JsonValue operator*() const { return *this; }
    void operator++() { m_index = entry().next; }
    bool operator==(const JsonValue&) const = default;

private:
    [[nodiscard]] const JsonDocument::Entry& entry() const { return m_document->entries[m_index]; }
    const JsonDocument* m_document;
    std::uint32_t m_index;
};

/// Accepts comments and trailing commas. Errors give line and column.
[[nodiscard]] Result<JsonDocument> parseJson(std::string_view text);

[[nodiscard]] std::string jsonString(std::string_view text);
/// Whether `text`, written without quotes, is read back as a number of the same spelling.
[[nodiscard]] bool isJsonNumber(std::string_view text);

} // namespace tangible
