#include "gui/document/edit_command.h"

#include "core/net/composition.h"

#include <algorithm>

namespace tangible::gui {
namespace {

template <typename Visit, typename... Nets>
void forEachList(Visit visit, Nets&... nets) {
    visit(nets.parameters...);
    visit(nets.places...);
    visit(nets.transitions...);
    visit(nets.arcs...);
    visit(nets.measures...);
    visit(nets.notes...);
    visit(nets.experiments...);
}

} // namespace

EditCommand::EditCommand(NetDocument& document, const QString& title, const Net& after, int gesture)
    : QUndoCommand(title), m_document(document), m_gesture(gesture), m_lastId(after.lastId) {
    const Net& before = document.net();
    forEachList([this](const auto& from, const auto& to) { compare(from, to); }, before, after);
    if (before.properties != after.properties)
        m_properties = {before.properties, after.properties};
    if (before.composition != after.composition && compositionOf(before) != compositionOf(after))
        m_composition = {before.composition, after.composition};
}

template <typename Element>
void EditCommand::compare(const ElementList<Element>& before, const ElementList<Element>& after) {
    for (const Element& old : before) {
        const Element* now = after.find(old.id);
        if (!now || *now != old)
            m_elements[old.id] = {old, now ? Value(*now) : Value()};
    }
    for (const Element& now : after)
        if (!before.find(now.id))
            m_elements[now.id] = {Value(), now};
}

void EditCommand::apply(Side side) {
    Net net = m_document.net();
    NetChange change;
    for (const auto& [element, values] : m_elements) {
        if (std::holds_alternative<std::monostate>(values[side]))
            change.removed.push_back(element);
        else
            (net.contains(element) ? change.modified : change.added).push_back(element);
    }
    forEachList(
        [&]<typename Element>(ElementList<Element>& list) {
            list.removeIf([&](const Element& element) {
                return std::binary_search(change.removed.begin(), change.removed.end(), ElementRef(element.id));
            });
            for (const auto& entry : m_elements)
                if (const auto* value = std::get_if<Element>(&entry.second[side]))
                    list.put(*value);
        },
        net);
    if (m_properties) {
        net.properties = (*m_properties)[side];
        change.properties = true;
    }
    if (m_composition) {
        net.composition = (*m_composition)[side];
        change.properties = true;
    }
    net.lastId = std::max(net.lastId, m_lastId);
    m_document.replaceNet(std::move(net), std::move(change));
}

bool EditCommand::mergeWith(const QUndoCommand* other) {
    const auto* next = dynamic_cast<const EditCommand*>(other);
    if (!next)
        return false;
    for (const auto& [element, values] : next->m_elements)
        m_elements.try_emplace(element, values).first->second[After] = values[After];
    std::erase_if(m_elements, [](const auto& entry) { return entry.second[Before] == entry.second[After]; });
    if (next->m_properties)
        m_properties = {(m_properties ? *m_properties : *next->m_properties)[Before], (*next->m_properties)[After]};
    if (next->m_composition)
        m_composition = {(m_composition ? *m_composition : *next->m_composition)[Before],
                         (*next->m_composition)[After]};
    m_lastId = next->m_lastId;
    setObsolete(changesNothing());
    return true;
}

} // namespace tangible::gui
