#include "core/support/data.h"

#include "core/support/text_sink.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <mutex>

namespace tangible {

struct Data::LazyList {
    std::size_t count = 0;
    std::function<Data(std::size_t)> item;
    std::once_flag making;
    Value made;
};

/// The library spells each string and number. It could write the brackets only from a whole tree of its own.
class Data::JsonWriter {
public:
    explicit JsonWriter(const TextSink& sink) : m_sink(sink) {}

    void writeWhole(const Data& data) {
        write(data);
        m_sink(m_pending);
    }

private:
    void write(const Data& data) {
        if (data.m_lazy)
            writeItems("[]", data.m_lazy->count, [&](std::size_t i) { write(data.m_lazy->item(i)); });
        else
            std::visit([this](const auto& value) { this->writeValue(value); }, data.m_value);
    }

    void writeValue(const List& items) {
        writeItems("[]", items.size(), [&](std::size_t i) { write(items[i]); });
    }

    void writeValue(const Object& members) {
        writeItems("{}", members.size(), [&](std::size_t i) {
            writeValue(members[i].first);
            m_pending += ": ";
            write(members[i].second);
        });
    }

    void writeValue(const std::string& text) {
        if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; }))
            m_pending.append(1, '"').append(text).append(1, '"');
        else
            m_pending += nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    }

    void writeValue(std::monostate /*nothing*/) { m_pending += "null"; }

    template <typename Number>
    void writeValue(Number number) {
        m_pending += nlohmann::json(number).dump();
    }

    template <typename WriteItem>
    void writeItems(std::string_view brackets, std::size_t count, const WriteItem& writeItem) {
        m_pending += brackets.front();
        m_indent += 2;
        for (std::size_t i = 0; i < count; ++i) {
            m_pending.append(i > 0 ? ",\n" : "\n").append(m_indent, ' ');
            writeItem(i);
            passOnIfLong(m_pending, m_sink);
        }
        m_indent -= 2;
        if (count > 0)
            m_pending.append(1, '\n').append(m_indent, ' ');
        m_pending += brackets.back();
    }

    const TextSink& m_sink;
    std::string m_pending;
    std::size_t m_indent = 0;
};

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

Data Data::lazyList(std::size_t count, std::function<Data(std::size_t)> item) {
    Data list = List();
    list.m_lazy = std::make_shared<LazyList>();
    list.m_lazy->count = count;
    list.m_lazy->item = std::move(item);
    return list;
}

const Data::Value& Data::value() const {
    if (!m_lazy)
        return m_value;
    std::call_once(m_lazy->making, [this] {
        List items;
        items.reserve(m_lazy->count);
        for (std::size_t i = 0; i < m_lazy->count; ++i)
            items.push_back(m_lazy->item(i));
        m_lazy->made = std::move(items);
    });
    return m_lazy->made;
}

Data& Data::add(std::string key, Data value) {
    if (std::holds_alternative<std::monostate>(m_value))
        m_value = Object();
    std::get<Object>(m_value).emplace_back(std::move(key), std::move(value));
    return *this;
}

Data& Data::append(Data value) {
    if (m_lazy) {
        m_value = this->value();
        m_lazy.reset();
    }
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
    return wholeText([this](const TextSink& sink) { writeJson(sink); });
}

void Data::writeJson(const TextSink& sink) const {
    JsonWriter(sink).writeWhole(*this);
}

} // namespace tangible
