#include "core/formats/text/json.h"

#include "core/formats/text/encoding.h"
#include "core/support/text.h"

#include <algorithm>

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
    constexpr std::string_view hex = "0123456789abcdef";
    std::string out = "\"";
    for (const char c : repairedUtf8(text)) {
        const auto code = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\')
            out += {'\\', c};
        else if (c == '\n' || c == '\t')
            out += c == '\n' ? "\\n" : "\\t";
        else if (code < 0x20U)
            out += {'\\', 'u', '0', '0', hex[code >> 4U], hex[code & 15U]};
        else
            out += c;
    }
    return out + '"';
}

bool isJsonNumber(std::string_view text) {
    std::string_view rest = text;
    const auto take = [&rest](std::string_view any) {
        const bool found = !rest.empty() && any.find(rest.front()) != std::string_view::npos;
        rest.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto digits = [&rest] {
        const std::size_t count = std::min(rest.find_first_not_of("0123456789"), rest.size());
        rest.remove_prefix(count);
        return count > 0;
    };
    take("-");
    if ((!take("0") && !digits()) || (take(".") && !digits()))
        return false;
    if (take("eE")) {
        take("+-");
        if (!digits())
            return false;
    }
    return rest.empty() && text != "-0" && parseNumber(text);
}

} // namespace tangible
