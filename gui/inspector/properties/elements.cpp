#include "gui/inspector/properties/elements.h"

#include "gui/support/theme.h"

#include <array>

namespace tangible::gui {
namespace {

template <typename Visit>
void visitListOf(const Net& net, ElementKind kind, Visit visit) {
    const auto offer = [&](ElementKind listKind, const auto& list) {
        if (listKind == kind)
            visit(list);
    };
    offer(ElementKind::Place, net.places);
    offer(ElementKind::Transition, net.transitions);
    offer(ElementKind::Arc, net.arcs);
    offer(ElementKind::Parameter, net.parameters);
    offer(ElementKind::Measure, net.measures);
    offer(ElementKind::Note, net.notes);
    offer(ElementKind::Experiment, net.experiments);
    offer(ElementKind::Instance, compositionOf(net).instances);
}

} // namespace

Instance& instanceIn(Net& net, ElementRef element) {
    const auto own = std::make_shared<Composition>(compositionOf(net));
    net.composition = own;
    return *own->instances.find({element.value});
}

std::vector<ElementRef> elementsOf(const Net& net, ElementKind kind) {
    std::vector<ElementRef> elements;
    visitListOf(net, kind, [&elements](const auto& list) {
        for (const auto& element : list)
            elements.emplace_back(element.id);
    });
    return elements;
}

const UnknownKeys& unknownKeysOf(const Net& net, ElementRef element) {
    const UnknownKeys* keys = &net.properties.unknown;
    visitListOf(net, element.kind, [&](const auto& list) { keys = &list.find({element.value})->unknown; });
    return *keys;
}

UnknownKeys& unknownKeysOf(Net& net, ElementRef element) {
    if (element.kind == ElementKind::Instance)
        return instanceIn(net, element).unknown;
    return const_cast<UnknownKeys&>(unknownKeysOf(std::as_const(net), element));
}

QIcon iconOf(const Net& net, ElementRef element) {
    if (const Transition* transition = net.transitions.find(element.transition())) {
        constexpr std::array names{"exponential", "immediate", "deterministic", "general"};
        return icon(names.at(static_cast<std::size_t>(transition->kind)));
    }
    constexpr std::array names{"net",     "place", "exponential", "arc",    "parameter",
                               "measure", "note",  "measure",     "module", "module"};
    return icon(names.at(static_cast<std::size_t>(element.kind)));
}

} // namespace tangible::gui
