#include "core/formats/text/xml_writer.h"

#include "core/formats/text/encoding.h"

namespace tangible {
namespace {

enum class XmlPart : bool { Text, Attribute };

std::string xmlEscaped(std::string_view text, XmlPart part) {
    std::string out;
    for (const char c : xmlCharacters(text)) {
        if (c == '&')
            out += "&amp;";
        else if (c == '<' || c == '>')
            out += c == '<' ? "&lt;" : "&gt;";
        else if (c == '"' && part == XmlPart::Attribute)
            out += "&quot;";
        else if (c == '\r' || (part == XmlPart::Attribute && (c == '\n' || c == '\t')))
            out += "&#" + std::to_string(static_cast<int>(c)) + ";";
        else
            out += c;
    }
    return out;
}

} // namespace

std::string xmlCharacters(std::string_view text) {
    constexpr std::string_view replacement = "\xEF\xBF\xBD";
    std::string out;
    for (const char c : repairedUtf8(text)) {
        if (static_cast<unsigned char>(c) < 0x20U && c != '\n' && c != '\t' && c != '\r')
            out += replacement;
        else
            out += c;
        if (out.ends_with("\xEF\xBF\xBE") || out.ends_with("\xEF\xBF\xBF"))
            out.back() = replacement.back();
    }
    return out;
}

void XmlWriter::startTag(std::string_view name, const Attributes& attributes) {
    m_text.append(2 * m_open.size(), ' ').append("<").append(name);
    for (const auto& [key, value] : attributes)
        if (!value.empty())
            m_text.append(" ").append(key).append("=\"").append(xmlEscaped(value, XmlPart::Attribute)).append("\"");
}

XmlWriter& XmlWriter::open(std::string_view name, const Attributes& attributes) {
    startTag(name, attributes);
    m_text += ">\n";
    m_open.push_back(name);
    return *this;
}

XmlWriter& XmlWriter::close() {
    m_text.append(2 * (m_open.size() - 1), ' ').append("</").append(m_open.back()).append(">\n");
    m_open.pop_back();
    return *this;
}

XmlWriter& XmlWriter::leaf(std::string_view name, const Attributes& attributes, std::string_view text) {
    startTag(name, attributes);
    if (text.empty())
        m_text += "/>\n";
    else
        m_text.append(">").append(xmlEscaped(text, XmlPart::Text)).append("</").append(name).append(">\n");
    return *this;
}

std::string XmlWriter::finish() {
    while (!m_open.empty())
        close();
    return std::move(m_text);
}

} // namespace tangible
