#include "gui/support/services.h"

namespace tangible::gui {

void* Services::lookUp(std::type_index type) const {
    for (const auto& [known, service] : m_entries)
        if (known == type)
            return service.get();
    return nullptr;
}

void Services::clear() {
    while (!m_entries.empty()) {
        // It leaves the list before it is destroyed, since its destructor may ask for another.
        const std::shared_ptr<void> newest = std::move(m_entries.back().second);
        m_entries.pop_back();
    }
}

} // namespace tangible::gui
