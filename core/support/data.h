#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace tangible {

/// A tree of plain values for machine-readable output. It keeps the JSON library out of headers.
class Data {
public:
    using List = std::vector<Data>;
    using Object = std::vector<std::pair<std::string, Data>>; ///< In the order written.
    using Value = std::variant<std::monostate, bool, std::int64_t, double, std::string, List, Object>;

    Data();
    Data(bool value);
    Data(double value);
    Data(std::string value);
    Data(const char* value);
    Data(List value);
    Data(Object value);
    template <std::integral Integer>
    Data(Integer value) : m_value(static_cast<std::int64_t>(value)) {}
    template <typename T>
    Data(const std::optional<T>& value) : Data(value ? Data(*value) : Data()) {}
    Data(const Data& other);
    Data(Data&& other) noexcept;
    Data& operator=(const Data& other);
    Data& operator=(Data&& other) noexcept;
    ~Data();

    template <typename Range>
    static Data listOf(const Range& items) {
        return List(items.begin(), items.end());
    }

    /// A list whose items are made when they are wanted, on any thread. Writing it as JSON keeps none of them, whereas
    /// `value` makes and keeps them all.
    [[nodiscard]] static Data lazyList(std::size_t count, std::function<Data(std::size_t)> item);

    /// Appends a key, which must be new, to an object. Null becomes an object first.
    Data& add(std::string key, Data value);
    /// Appends to a list. Null becomes a list first.
    Data& append(Data value);
    /// The member of an object with this key, or null.
    [[nodiscard]] const Data* find(const std::string& key) const;
    [[nodiscard]] const Value& value() const;

    /// Indented JSON. A number that is not finite is written as null.
    [[nodiscard]] std::string toJson() const;
    /// The same, piece by piece.
    void writeJson(const std::function<void(std::string_view)>& sink) const;

private:
    struct LazyList;
    class JsonWriter;

    Value m_value;
    std::shared_ptr<LazyList> m_lazy; ///< If set, it stands for the value.
};

} // namespace tangible
