#include "core/support/data.h"

#include <nlohmann/json.hpp>

namespace tangible {
namespace {

std::string scalarJson(const nlohmann::json& value) {
    return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

// The library's order-keeping object searches on every insertion, so only scalars go through it.
void writeJson(const Data& data, std::size_t depth, std::string& out) {
    const auto newLine = [&out](std::size_t level) { out.append("\n").append(2 * level, ' '); };
    std::visit(
        [&]<typename T>(const T& value) {
            if constexpr (std::is_same_v<T, Data::Object>) {
                out += '{';
                for (const auto& member : value) {
                    out += &member == value.data() ? "" : ",";
                    newLine(depth + 1);
                    out += scalarJson(member.first) + ": ";
                    writeJson(member.second, depth + 1, out);
                }
                if (!value.empty())
                    newLine(depth);
                out += '}';
            } else if constexpr (std::is_same_v<T, Data::List>) {
                out += '[';
                for (const Data& item : value) {
                    out += &item == value.data() ? "" : ", ";
                    writeJson(item, depth, out);
                }
                out += ']';
            } else if constexpr (std::is_same_v<T, std::monostate>) {
                out += "null";
            } else {
                out += scalarJson(value);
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
    std::string out;
    writeJson(*this, 0, out);
    return out;
}

} // namespace tangible
