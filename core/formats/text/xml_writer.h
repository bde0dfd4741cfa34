#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tangible {

/// Writes indented XML as UTF-8, straight into a string.
class XmlWriter {
public:
    /// An attribute with an empty value is left out.
    using Attributes = std::vector<std::pair<std::string_view, std::string>>;

    /// Starts an element. `name` must last until its `close`.
    XmlWriter& open(std::string_view name, const Attributes& attributes = {});
    XmlWriter& close();
    /// A whole element without children.
    XmlWriter& leaf(std::string_view name, const Attributes& attributes = {}, std::string_view text = {});
    /// Closes what is open and gives the document.
    [[nodiscard]] std::string finish();

private:
    void startTag(std::string_view name, const Attributes& attributes);

    std::string m_text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    std::vector<std::string_view> m_open;
};

/// `text` with U+FFFD for each character that XML cannot hold.
[[nodiscard]] std::string xmlCharacters(std::string_view text);

} // namespace tangible
