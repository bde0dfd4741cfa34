#include "core/support/message.h"

#include "core/support/text.h"

namespace tangible {

Message::Message() = default;
Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

Message::Message(std::string verbatim) : m_text(std::move(verbatim)) {}
Message::Message(std::string_view verbatim) : m_text(verbatim) {}
Message::Message(const char* verbatim) : m_text(verbatim) {}
Message::Message(double number) : m_text(formatNumber(number, 6)) {}

Message Message::fromTemplate(const char* pattern, std::vector<Message> arguments) {
    Message message(pattern);
    message.m_form = Form::Template;
    message.m_arguments = std::move(arguments);
    return message;
}

Message Message::consuming(const char* pattern, std::span<Message> arguments) {
    return fromTemplate(pattern, {std::move_iterator(arguments.begin()), std::move_iterator(arguments.end())});
}

Message Message::join(std::vector<Message> items, std::string_view separator) {
    if (items.empty())
        return {};
    Message message(separator);
    message.m_form = Form::List;
    message.m_arguments = std::move(items);
    return message;
}

std::string Message::str(const Translator& translate) const {
    if (m_form == Form::Verbatim)
        return m_text;
    std::string out;
    if (m_form == Form::List) {
        for (std::size_t i = 0; i < m_arguments.size(); ++i)
            out += (i > 0 ? m_text : "") + m_arguments[i].str(translate);
        return out;
    }
    const std::string pattern = translate ? translate(m_text) : m_text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < m_arguments.size()) {
            out += m_arguments[argument].str(translate);
            ++i;
        } else {
            out += pattern[i];
        }
    }
    return out;
}

bool Message::operator==(const Message& other) const {
    return m_form == other.m_form && m_text == other.m_text && m_arguments == other.m_arguments;
}

} // namespace tangible
