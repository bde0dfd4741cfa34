#pragma once

#include <memory>
#include <typeindex>
#include <utility>
#include <vector>

namespace tangible::gui {

/// What features keep with a document or a window: at most one object of each type, asked for by that type.
/// They are destroyed newest first, so one may refer to those that it asked for while it was made.
class Services {
public:
    Services() = default;
    Services(const Services&) = delete;
    Services& operator=(const Services&) = delete;
    ~Services() { clear(); }

    /// Null if there is none.
    template <typename Service>
    [[nodiscard]] Service* find() const {
        return static_cast<Service*>(lookUp(typeid(Service)));
    }

    /// The one of this type, constructed from the arguments if there is none yet.
    template <typename Service, typename... Arguments>
    Service& obtain(Arguments&&... arguments) {
        if (auto* known = find<Service>())
            return *known;
        const auto made = std::make_shared<Service>(std::forward<Arguments>(arguments)...);
        m_entries.emplace_back(typeid(Service), made);
        return *made;
    }

    void clear();

private:
    [[nodiscard]] void* lookUp(std::type_index type) const;

    std::vector<std::pair<std::type_index, std::shared_ptr<void>>> m_entries;
};

} // namespace tangible::gui
