#include "core/net/modules/copy_tree.h"

#include "core/net/checks.h"
#include "core/net/editing.h"
#include "core/support/text.h"

namespace tangible {
namespace {

void indexNames(PageIndex& index, bool isModule, Diagnostics& errors) {
    const Net& page = *index.net;
    const auto enter = [&](const auto& list, bool checked) {
        for (const auto& element : list) {
            const auto [first, isNew] = index.names.emplace(element.name, element.id);
            if (checked && element.name.empty())
                errors.push_back(badInput(msg("An element has an empty name. Give it a name."), element.id, "name"));
            else if (checked && !isNew)
                errors.push_back(badInput(msg("The name '%1' is used twice, first by %2. Rename one of the two.",
                                              abbreviated(element.name), describeElement(page, first->second)),
                                          element.id, "name"));
        }
    };
    enter(page.parameters, isModule);
    enter(page.places, isModule);
    enter(page.transitions, isModule);
    enter(compositionOf(page).instances, true);
    for (const Measure& measure : page.measures)
        index.measures.emplace(measure.name, &measure);
}

PageIndex indexPage(const Net& page, ModuleId module, Diagnostics& errors) {
    PageIndex index{&page};
    indexNames(index, static_cast<bool>(module), errors);
    const auto rank = [&](const auto& nodes) {
        for (const auto& node : nodes) {
            std::vector<ElementRef>& list = index.repeats(node.id) ? index.repeated : index.single;
            index.ranks[node.id.value] = static_cast<std::uint32_t>(list.size());
            list.emplace_back(node.id);
        }
    };
    rank(page.places);
    rank(page.transitions);
    for (const Arc& arc : page.arcs)
        index.repeatedArcs += index.repeats(arc.from) || index.repeats(arc.to) ? 1U : 0U;
    const auto checkList = [&](const auto& list) {
        for (const auto& element : list)
            checkKeys(page, element.id, element.unknown, errors);
    };
    checkList(compositionOf(page).instances);
    if (module) {
        checkList(page.parameters);
        checkList(page.places);
        checkList(page.transitions);
        checkList(page.arcs);
        checkList(page.measures);
        checkList(page.notes);
    }
    return index;
}

} // namespace

ElementRef PageIndex::named(std::string_view name) const {
    const auto found = names.find(name);
    return found == names.end() ? ElementRef() : found->second;
}

CopyRange ModuleCopy::copiesOf(ElementRef instance) const {
    const std::size_t at = compositionOf(*page->net).instances.indexOf(instance.as<ElementKind::Instance>());
    return at < inner.size() ? inner[at] : CopyRange();
}

CopyTree::CopyTree(std::shared_ptr<const Net> net) : drawn(std::move(net)) {
    pages[{}] = indexPage(*drawn, {}, errors);
    for (const Module& module : compositionOf(*drawn).modules) {
        checkKeys(*drawn, module.id, module.page->properties.unknown, errors);
        pages[module.id] = indexPage(*module.page, module.id, errors);
    }
    copies.push_back({.page = &pages.at({})});
}

std::optional<SlotIndex> CopyTree::slotOf(CopyIndex copy, ElementRef node, std::uint32_t neighbour) const {
    const ModuleCopy& own = copies[copy];
    const auto rank = own.page->ranks.find(node.value);
    if (rank == own.page->ranks.end())
        return std::nullopt;
    if (!own.page->repeats(node))
        return own.firstSlot + rank->second;
    const auto side = own.grid.rankOf(own.index, neighbour);
    if (!side)
        return std::nullopt;
    return static_cast<SlotIndex>(own.firstSlot + own.page->single.size() + *side * own.page->repeated.size() +
                                  rank->second);
}

Message CopyTree::describe(CopyIndex copy, ElementRef element) const {
    const Net& page = *copies[copy].page->net;
    const Message own = describeElement(page, element);
    return copy == 0 ? own : msg("%1 of module '%2'", own, abbreviated(page.properties.name));
}

void CopyTree::report(CopyIndex copy, ElementRef element, const std::string& field, Message message) {
    constexpr std::size_t mostErrors = 200;
    if (errors.size() >= mostErrors || !m_reported.emplace(element, field).second)
        return;
    Diagnostic& error = errors.emplace_back(badInput(std::move(message), element, field));
    for (; copy != 0; copy = copies[copy].parent)
        error.elements.emplace_back(copies[copy].instance->id);
}

} // namespace tangible
