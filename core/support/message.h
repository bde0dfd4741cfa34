#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tangible {

/// Text for a person, kept as a template and its arguments so that a front end can translate it.
/// Made by `msg` for our own words. Strings and numbers convert to messages that are never translated.
class Message {
public:
    using Translator = std::function<std::string(const std::string&)>;

    Message();
    Message(std::string verbatim);
    Message(std::string_view verbatim);
    Message(const char* verbatim);
    Message(double number); ///< Six significant digits.
    template <std::integral Integer>
    Message(Integer number) : Message(std::to_string(number)) {}
    // Out of line, since nearly every file would otherwise compile its own.
    Message(const Message& other);
    Message(Message&& other) noexcept;
    Message& operator=(const Message& other);
    Message& operator=(Message&& other) noexcept;
    ~Message();

    /// Use `msg` instead: the translation tools look for that name.
    static Message fromTemplate(const char* pattern, std::vector<Message> arguments);
    /// The same, taking the arguments' contents.
    static Message consuming(const char* pattern, std::span<Message> arguments);
    /// The items with `separator` between them.
    static Message join(std::vector<Message> items, std::string_view separator = ", ");

    /// Fills in `%1` to `%9`. Arguments are inserted once and never scanned for further placeholders.
    [[nodiscard]] std::string str(const Translator& translate = {}) const;
    [[nodiscard]] bool empty() const { return m_text.empty() && m_arguments.empty(); }
    bool operator==(const Message& other) const;

private:
    enum class Form : std::uint8_t { Verbatim, Template, List };
    Form m_form = Form::Verbatim;
    std::string m_text;
    std::vector<Message> m_arguments;
};

/// A translatable message. `pattern` must be a string literal; it names its arguments `%1` to `%9`.
template <typename... Arguments>
[[nodiscard]] Message msg(const char* pattern, Arguments&&... arguments) {
    std::array<Message, sizeof...(Arguments)> converted{Message(std::forward<Arguments>(arguments))...};
    return Message::consuming(pattern, converted);
}

} // namespace tangible
