#include "core/formats/text/json.h"

#include "core/support/text.h"

#include <nlohmann/json.hpp>

namespace tangible {

std::string_view JsonValue::key() const {
    return std::string_view(m_document->strings).substr(entry().start, entry().keyLength);
}

std::string_view JsonValue::text() const {
    return std::string_view(m_document->strings).substr(entry().start + entry().keyLength, entry().textLength);
}

std::size_t JsonValue::size() const {
    std::size_t count = 0;
    for (JsonValue member = begin(); member != end(); ++member)
        ++count;
    return count;
}

std::optional<JsonValue> JsonValue::find(std::string_view key) const {
    for (const JsonValue member : *this)
        if (member.key() == key && member.type() != JsonType::Null)
            return member;
    return std::nullopt;
}

std::string JsonValue::toJson() const {
    if (type() == JsonType::String)
        return jsonString(text());
    if (type() != JsonType::List && type() != JsonType::Object)
        return std::string(text());
    const bool object = type() == JsonType::Object;
    std::string out = object ? "{" : "[";
    for (const JsonValue member : *this) {
        out += out.size() > 1 ? ", " : "";
        out += object ? jsonString(member.key()) + ": " : "";
        out += member.toJson();
    }
    return out + (object ? "}" : "]");
}

std::string jsonString(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

bool isJsonNumber(std::string_view text) {
    return parseNumber(text) && trimmed(text) == text && text != "-0" && nlohmann::json::accept(text);
}

} // namespace tangible
