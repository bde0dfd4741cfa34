#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pugi {
class xml_document;
} // namespace pugi

namespace tangible {

/// Writes indented XML as UTF-8.
class XmlWriter {
public:
    /// An attribute with an empty value is left out.
    using Attributes = std::vector<std::pair<std::string_view, std::string>>;

    XmlWriter();
    XmlWriter(const XmlWriter& other);
    XmlWriter& operator=(const XmlWriter& other);
    ~XmlWriter();

    /// Starts an element.
    XmlWriter& open(std::string_view name, const Attributes& attributes = {});
    XmlWriter& close();
    /// A whole element without children.
    XmlWriter& leaf(std::string_view name, const Attributes& attributes = {}, std::string_view text = {});
    /// Closes what is open and gives the document.
    [[nodiscard]] std::string finish();

private:
    std::unique_ptr<pugi::xml_document> m_document;
    std::size_t m_depth = 0; ///< How many elements are open.
};

/// `text` with U+FFFD for each character that XML cannot hold.
[[nodiscard]] std::string xmlCharacters(std::string_view text);

} // namespace tangible
