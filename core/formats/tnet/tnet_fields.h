#pragma once

#include "core/formats/text/json.h"
#include "core/net/net.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tangible {

/// The typed values of one JSON object. A value of the wrong type throws `ReadFailure` with its line and column.
class TnetFields {
public:
    TnetFields(std::string_view source, JsonValue object);

    [[nodiscard]] JsonValue object() const { return m_object; }
    [[nodiscard]] std::optional<JsonValue> find(std::string_view key) const { return m_object.find(key); }
    [[noreturn]] void fail(JsonValue at, Message what) const;

    /// Each of these gives an empty or false value if the key is absent.
    [[nodiscard]] std::string text(std::string_view key) const;
    /// Refuses null, which scripts write for a number that went wrong.
    [[nodiscard]] Formula formula(std::string_view key) const;
    [[nodiscard]] bool flag(std::string_view key) const;
    [[nodiscard]] std::optional<double> number(std::string_view key) const;
    [[nodiscard]] std::optional<Point> point(std::string_view key) const;
    [[nodiscard]] std::vector<JsonValue> list(std::string_view key) const;
    /// The enumerator whose word the key has; the first one if it is absent.
    template <typename Enumeration>
    [[nodiscard]] Enumeration choice(std::string_view key, std::span<const std::string_view> words) const {
        return static_cast<Enumeration>(wordIndex(key, words));
    }
    /// The members whose keys are not among `known`.
    [[nodiscard]] UnknownKeys unknown(const std::vector<std::string>& known) const;

    /// The same conversions for a value that lies somewhere under `key`.
    [[nodiscard]] std::string textOf(JsonValue value, std::string_view key) const;
    [[nodiscard]] double numberOf(JsonValue value, std::string_view key) const;
    [[nodiscard]] Point pointOf(JsonValue value, std::string_view key) const;
    [[nodiscard]] TnetFields fieldsOf(JsonValue value) const { return {m_source, value}; }

private:
    [[nodiscard]] std::size_t wordIndex(std::string_view key, std::span<const std::string_view> words) const;

    std::string_view m_source;
    JsonValue m_object;
};

} // namespace tangible
