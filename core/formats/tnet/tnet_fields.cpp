#include "core/formats/tnet/tnet_fields.h"

#include "core/formats/text/position.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible {

TnetFields::TnetFields(std::string_view source, JsonValue object) : m_source(source), m_object(object) {
    if (object.type() != JsonType::Object)
        fail(object, msg("Keys and values in braces are expected here, not %1.", abbreviated(object.toJson(), 40)));
    std::vector<std::pair<std::string_view, std::size_t>> keys;
    for (const JsonValue member : object)
        keys.emplace_back(member.key(), member.offset());
    std::sort(keys.begin(), keys.end());
    for (std::size_t i = 1; i < keys.size(); ++i)
        if (keys[i].first == keys[i - 1].first)
            throw ReadFailure{errorAt(source, keys[i].second,
                                      msg("The key '%1' is given twice. Remove one.", abbreviated(keys[i].first)))};
}

void TnetFields::fail(JsonValue at, Message what) const {
    throw ReadFailure{errorAt(m_source, at.offset(), std::move(what))};
}

std::string TnetFields::textOf(JsonValue value, std::string_view key) const {
    if (value.type() == JsonType::List || value.type() == JsonType::Object || value.type() == JsonType::Null)
        fail(value, msg("'%1' needs a number or text in quotes here, not %2.", abbreviated(key),
                        abbreviated(value.toJson(), 40)));
    return std::string(value.text());
}

double TnetFields::numberOf(JsonValue value, std::string_view key) const {
    const auto number = parseNumber(value.text());
    if (!number)
        fail(value, msg("'%1' needs a number such as 12.5 here, not %2.", key, abbreviated(value.toJson(), 40)));
    return *number;
}

Point TnetFields::pointOf(JsonValue value, std::string_view key) const {
    if (value.type() != JsonType::List || value.size() != 2)
        fail(value,
             msg("'%1' needs two numbers such as [80, 120] here, not %2.", key, abbreviated(value.toJson(), 40)));
    JsonValue second = value.begin();
    ++second;
    return {numberOf(value.begin(), key), numberOf(second, key)};
}

std::string TnetFields::text(std::string_view key) const {
    const auto value = find(key);
    return value ? textOf(*value, key) : std::string();
}

Formula TnetFields::formula(std::string_view key) const {
    for (const JsonValue member : m_object)
        if (member.key() == key) {
            Formula text = textOf(member, key);
            if (trimmed(text).empty()) // It is more likely a slip of a script than a wish for the default.
                fail(member, msg("'%1' is empty. Give it a value, or leave the key out for its default.", key));
            return text;
        }
    return {};
}

bool TnetFields::flag(std::string_view key) const {
    const auto value = find(key);
    const std::string word = value ? asciiLower(trimmed(value->text())) : "false";
    if (value && word != "true" && word != "false" && word != "1" && word != "0")
        fail(*value, msg("'%1' must be true or false, not %2.", key, abbreviated(value->toJson(), 40)));
    return word == "true" || word == "1";
}

std::optional<double> TnetFields::number(std::string_view key) const {
    const auto value = find(key);
    return value ? std::optional(numberOf(*value, key)) : std::nullopt;
}

std::optional<Point> TnetFields::point(std::string_view key) const {
    const auto value = find(key);
    return value ? std::optional(pointOf(*value, key)) : std::nullopt;
}

std::vector<JsonValue> TnetFields::list(std::string_view key) const {
    std::vector<JsonValue> items;
    const auto value = find(key);
    if (!value)
        return items;
    if (value->type() != JsonType::List)
        fail(*value, msg("'%1' must be a list. Put its entries in square brackets.", key));
    for (const JsonValue item : *value)
        items.push_back(item);
    return items;
}

std::size_t TnetFields::wordIndex(std::string_view key, std::span<const std::string_view> words) const {
    const auto value = find(key);
    if (!value)
        return 0;
    const std::string word = asciiLower(trimmed(textOf(*value, key)));
    if (const auto found = std::find(words.begin(), words.end(), word); found != words.end())
        return static_cast<std::size_t>(found - words.begin());
    const std::vector<std::string> known(words.begin(), words.end());
    if (const auto nearest = nearestWord(word, known))
        fail(*value, msg("'%1' cannot be '%2'. Did you mean '%3'?", key, abbreviated(value->text()), *nearest));
    fail(*value, msg("'%1' cannot be '%2'. Use one of: %3.", key, abbreviated(value->text()), join(known, ", ")));
}

UnknownKeys TnetFields::unknown(const std::vector<std::string>& known) const {
    UnknownKeys keys;
    for (const JsonValue member : m_object)
        if (std::find(known.begin(), known.end(), member.key()) == known.end())
            keys.push_back({std::string(member.key()), member.toJson(), nearestWord(member.key(), known).value_or("")});
    return keys;
}

} // namespace tangible
