#include "core/support/data.h"

#include <nlohmann/json.hpp>

namespace tangible {
namespace {

using OrderedJson = nlohmann::ordered_json;

OrderedJson jsonTreeOf(const Data& data) {
    return std::visit(
        []<typename T>(const T& value) -> OrderedJson {
            if constexpr (std::is_same_v<T, Data::Object>) {
                // The keys are distinct, so this skips the search that the library's own insertion makes.
                OrderedJson::object_t members;
                members.reserve(value.size());
                for (const auto& member : value)
                    members.emplace_back(member.first, jsonTreeOf(member.second));
                return members;
            } else if constexpr (std::is_same_v<T, Data::List>) {
                OrderedJson::array_t items;
                items.reserve(value.size());
                for (const Data& item : value)
                    items.push_back(jsonTreeOf(item));
                return items;
            } else if constexpr (std::is_same_v<T, std::monostate>) {
                return nullptr;
            } else {
                return value;
            }
        },
        data.value());
}

} // namespace

Data::Data() = default;
Data::Data(bool value) : m_value(value) {}
Data::Data(double value) : m_value(value) {}
Data::Data(std::string value) : m_value(std::move(value)) {}
Data::Data(const char* value) : m_value(std::string(value)) {}
Data::Data(List value) : m_value(std::move(value)) {}
Data::Data(Object value) : m_value(std::move(value)) {}
Data::Data(const Data& other) = default;
Data::Data(Data&& other) noexcept = default;
Data& Data::operator=(const Data& other) = default;
Data& Data::operator=(Data&& other) noexcept = default;
Data::~Data() = default;

Data& Data::add(std::string key, Data value) {
    if (std::holds_alternative<std::monostate>(m_value))
        m_value = Object();
    std::get<Object>(m_value).emplace_back(std::move(key), std::move(value));
    return *this;
}

Data& Data::append(Data value) {
    if (std::holds_alternative<std::monostate>(m_value))
        m_value = List();
    std::get<List>(m_value).push_back(std::move(value));
    return *this;
}

const Data* Data::find(const std::string& key) const {
    if (const auto* object = std::get_if<Object>(&m_value))
        for (const auto& [name, member] : *object)
            if (name == key)
                return &member;
    return nullptr;
}

std::string Data::toJson() const {
    return jsonTreeOf(*this).dump(2, ' ', false, OrderedJson::error_handler_t::replace);
}

} // namespace tangible
