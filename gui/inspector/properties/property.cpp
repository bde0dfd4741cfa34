#include "gui/inspector/properties/property.h"

#include "core/net/editing.h"
#include "gui/document/net_document.h"
#include "gui/support/formula_text.h"
#include "gui/support/strings.h"

#include <QCoreApplication>

#include <stdexcept>

namespace tangible::gui {
namespace {

struct Assigning {
    Q_DECLARE_TR_FUNCTIONS(Property)
};

QString assignChoice(Net& net, ElementRef element, const Property& property, const QString& text) {
    QStringList titles;
    for (const Property::Choice& choice : property.choices) {
        if (text.compare(qs(choice.value), Qt::CaseInsensitive) == 0 ||
            text.compare(choice.title, Qt::CaseInsensitive) == 0)
            return property.get(net, element) == choice.value ? QString() : property.set(net, element, choice.value);
        titles << choice.title;
    }
    return Assigning::tr("'%1' is not one of these: %2.").arg(text, titles.join(", "));
}

} // namespace

QString Property::shown(const Net& net, ElementRef element) const {
    const std::string value = get(net, element);
    for (const Choice& choice : choices)
        if (choice.value == value)
            return choice.title;
    return qs(value);
}

const Property& propertyOf(ElementKind kind, std::string_view key) {
    for (const Property& property : propertiesOf(kind))
        if (property.key == key)
            return property;
    throw std::out_of_range("no such property");
}

QString assign(Net& net, ElementRef element, const Property& property, const QString& text) {
    if (element && !net.contains(element))
        return {};
    if (!property.applies(net, element))
        return text.trimmed().isEmpty() ? QString()
                                        : Assigning::tr("'%1' does not apply to %2.")
                                              .arg(property.label, translated(describeElement(net, element)));
    if (text.toStdString() == property.get(net, element))
        return {};
    switch (property.editor) {
    case Property::Editor::Choice:
        return assignChoice(net, element, property, text.trimmed());
    case Property::Editor::Expression:
        return property.set(net, element, typedFormula(text));
    case Property::Editor::Paragraph:
        return property.set(net, element, text.toStdString());
    default:
        return property.set(net, element, text.trimmed().toStdString());
    }
}

QString assign(Net& net, const std::vector<ElementRef>& elements, const Property& property, const QString& text) {
    QString first;
    for (const ElementRef element : elements)
        if (const QString refusal = assign(net, element, property, text); first.isEmpty())
            first = refusal;
    return first;
}

QString assign(NetDocument& document, const std::vector<ElementRef>& elements, const Property& property,
               const QString& text, int gesture) {
    QString first;
    const auto change = [&](Net& net) { first = assign(net, elements, property, text); };
    document.edit(Assigning::tr("Set %1").arg(property.label), change, gesture);
    return first;
}

} // namespace tangible::gui
