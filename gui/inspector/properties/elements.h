#pragma once

#include "core/net/composition.h"

#include <QIcon>
#include <QString>

#include <type_traits>
#include <vector>

// Small questions about elements of any kind.
namespace tangible::gui {

/// Gives the net a composition of its own, so that this instance of it can be changed in place.
[[nodiscard]] Instance& instanceIn(Net& net, ElementRef element);
[[nodiscard]] inline const Instance& instanceIn(const Net& net, ElementRef element) {
    return *findInstance(net, element);
}

/// The element of a known type, which must be in the net. `NetProperties` stands for the net itself.
template <typename Element, typename AnyNet>
[[nodiscard]] auto& elementOf(AnyNet& net, [[maybe_unused]] ElementRef element) {
    if constexpr (std::is_same_v<Element, Place>)
        return *net.places.find({element.value});
    else if constexpr (std::is_same_v<Element, Transition>)
        return *net.transitions.find({element.value});
    else if constexpr (std::is_same_v<Element, Arc>)
        return *net.arcs.find({element.value});
    else if constexpr (std::is_same_v<Element, Parameter>)
        return *net.parameters.find({element.value});
    else if constexpr (std::is_same_v<Element, Measure>)
        return *net.measures.find({element.value});
    else if constexpr (std::is_same_v<Element, Note>)
        return *net.notes.find({element.value});
    else if constexpr (std::is_same_v<Element, Experiment>)
        return *net.experiments.find({element.value});
    else if constexpr (std::is_same_v<Element, Instance>)
        return instanceIn(net, element);
    else
        return net.properties;
}

[[nodiscard]] std::vector<ElementRef> elementsOf(const Net& net, ElementKind kind);
/// Those of an element that is in the net, or of the net itself for an empty reference.
[[nodiscard]] const UnknownKeys& unknownKeysOf(const Net& net, ElementRef element);
[[nodiscard]] UnknownKeys& unknownKeysOf(Net& net, ElementRef element);
[[nodiscard]] QIcon iconOf(const Net& net, ElementRef element);

} // namespace tangible::gui
