#include "core/formats/text/xml_writer.h"

#include "core/support/unicode.h"

#include <pugixml.hpp>

#include <new>

namespace tangible {
namespace {

struct XmlTextSink final : pugi::xml_writer {
    std::string text;
    void write(const void* data, std::size_t size) override { text.append(static_cast<const char*>(data), size); }
};

/// pugixml reports a lack of memory only by its results, and would go on to write a part of the document.
void requireXmlMemory(bool granted) {
    if (!granted)
        throw std::bad_alloc();
}

pugi::xml_node appendXmlElement(pugi::xml_node parent, std::string_view name, const XmlWriter::Attributes& attributes) {
    pugi::xml_node element = parent.append_child(std::string(name).c_str());
    requireXmlMemory(!element.empty());
    for (const auto& [key, value] : attributes)
        if (!value.empty())
            requireXmlMemory(
                element.append_attribute(std::string(key).c_str()).set_value(xmlCharacters(value).c_str()));
    return element;
}

/// The open elements are the last of their parents.
pugi::xml_node openXmlElement(pugi::xml_node node, std::size_t depth) {
    for (; depth > 0; --depth)
        node = node.last_child();
    return node;
}

} // namespace

std::string xmlCharacters(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const Utf8Character next = firstCharacter(text);
        const char32_t c = next.point;
        if (next.isValid && (c >= ' ' || c == '\n' || c == '\t' || c == '\r') && c != 0xFFFE && c != 0xFFFF)
            out += text.substr(0, next.bytes);
        else
            appendCharacter(out, replacementCharacter);
        text.remove_prefix(next.bytes);
    }
    return out;
}

XmlWriter::XmlWriter() : m_document(std::make_unique<pugi::xml_document>()) {
    pugi::xml_node declaration = m_document->append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
}

XmlWriter::XmlWriter(const XmlWriter& other) : XmlWriter() {
    *this = other;
}

XmlWriter& XmlWriter::operator=(const XmlWriter& other) {
    if (this != &other) {
        m_document->reset(*other.m_document);
        m_depth = other.m_depth;
    }
    return *this;
}

XmlWriter::~XmlWriter() = default;

XmlWriter& XmlWriter::open(std::string_view name, const Attributes& attributes) {
    appendXmlElement(openXmlElement(*m_document, m_depth), name, attributes);
    ++m_depth;
    return *this;
}

XmlWriter& XmlWriter::close() {
    --m_depth;
    return *this;
}

XmlWriter& XmlWriter::leaf(std::string_view name, const Attributes& attributes, std::string_view text) {
    const pugi::xml_node element = appendXmlElement(openXmlElement(*m_document, m_depth), name, attributes);
    if (!text.empty())
        requireXmlMemory(element.text().set(xmlCharacters(text).c_str()));
    return *this;
}

std::string XmlWriter::finish() {
    m_depth = 0;
    XmlTextSink sink;
    m_document->save(sink, "  ", pugi::format_indent, pugi::encoding_utf8);
    return std::move(sink.text);
}

} // namespace tangible
