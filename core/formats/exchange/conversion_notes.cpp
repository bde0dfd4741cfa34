#include "core/formats/exchange/conversion_notes.h"

#include "core/support/text.h"

namespace tangible {
namespace {

constexpr std::size_t mostNamesInNote = 100;

} // namespace

void ConversionNotes::add(Message text, ElementRef element) {
    m_entries.push_back({warning(std::move(text), element)});
}

void ConversionNotes::add(const Message& loss, std::string_view name, ElementRef element) {
    const auto [found, isNew] = m_entryOfLoss.emplace(loss.str(), m_entries.size());
    if (isNew)
        add(loss);
    Entry& entry = m_entries[found->second];
    if (element)
        entry.diagnostic.elements.push_back(element);
    if (++entry.count <= mostNamesInNote)
        entry.names.emplace_back(abbreviated(name, 120));
}

void ConversionNotes::addChange(Message text, ElementRef element) {
    add(std::move(text), element);
    m_entries.back().diagnostic.status = Status::NotApplicable;
}

Diagnostics ConversionNotes::all() const {
    Diagnostics notes;
    for (const Entry& entry : m_entries) {
        Message& text = notes.emplace_back(entry.diagnostic).message;
        if (entry.count > entry.names.size())
            text = msg("%1 This concerns: %2. Not listed: %3.", text, Message::join(entry.names),
                       entry.count - entry.names.size());
        else if (entry.count > 0)
            text = msg("%1 This concerns: %2.", text, Message::join(entry.names));
    }
    return notes;
}

} // namespace tangible
