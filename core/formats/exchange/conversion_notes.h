#pragma once

#include "core/support/result.h"

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace tangible {

/// What a conversion has to tell. Elements that suffer the same loss are named together in one warning.
class ConversionNotes {
public:
    void add(Message text, ElementRef element = {});
    /// `loss` is a whole sentence that does not name the element.
    void add(const Message& loss, std::string_view name, ElementRef element = {});
    /// Something that makes an exported net behave differently. It becomes an error.
    void addChange(Message text, ElementRef element = {});

    [[nodiscard]] Diagnostics all() const;

private:
    struct Entry {
        Diagnostic diagnostic{};
        std::vector<Message> names{};
        std::size_t count = 0;
    };
    std::vector<Entry> m_entries;
    std::unordered_map<std::string, std::size_t> m_entryOfLoss;
};

} // namespace tangible
