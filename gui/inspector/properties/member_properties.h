#pragma once

#include "gui/inspector/properties/elements.h"
#include "gui/inspector/properties/property.h"

// Each completes a property so that it reads and writes one member of an element.
namespace tangible::gui {

template <typename Element>
[[nodiscard]] Property textProperty(Property property, std::string Element::*member, const QString& placeholder = {}) {
    property.get = [member](const Net& net, ElementRef at) { return elementOf<Element>(net, at).*member; };
    property.set = [member](Net& net, ElementRef at, const std::string& value) {
        elementOf<Element>(net, at).*member = value;
        return QString();
    };
    property.placeholder = [placeholder](const Net&) { return placeholder; };
    return property;
}

template <typename Element>
[[nodiscard]] Property formulaProperty(Property property, Formula Element::*member, FormulaScope scope,
                                       const QString& usual) {
    property.editor = Property::Editor::Expression;
    property.scope = scope;
    return textProperty(std::move(property), member, usual);
}

/// `choices` are in the order of the enumeration.
template <typename Element, typename Enum>
[[nodiscard]] Property choiceProperty(Property property, Enum Element::*member,
                                      const QList<Property::Choice>& choices) {
    property.editor = Property::Editor::Choice;
    property.choices = choices;
    property.get = [member, choices](const Net& net, ElementRef at) {
        return choices.at(static_cast<int>(elementOf<Element>(net, at).*member)).value;
    };
    property.set = [member, choices](Net& net, ElementRef at, const std::string& value) {
        for (int i = 0; i < choices.size(); ++i)
            if (choices[i].value == value)
                elementOf<Element>(net, at).*member = static_cast<Enum>(i);
        return QString();
    };
    return property;
}

template <typename Element>
[[nodiscard]] Property flagProperty(Property property, bool Element::*member) {
    property.editor = Property::Editor::Flag;
    property.get = [member](const Net& net, ElementRef at) {
        return std::string(elementOf<Element>(net, at).*member ? "true" : "");
    };
    property.set = [member](Net& net, ElementRef at, const std::string& value) {
        elementOf<Element>(net, at).*member = value == "true";
        return QString();
    };
    return property;
}

} // namespace tangible::gui
