#pragma once

#include "core/net/compile.h"

#include <QList>
#include <QString>
#include <QStringList>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace tangible::gui {

class NetDocument;

/// One thing that the user can set on an element, or on the net, read and written as text. The inspector, the
/// tables and the panels are all made from these.
struct Property {
    enum class Editor : std::uint8_t { Line, Paragraph, Expression, Choice, Flag };
    struct Choice {
        std::string value{};
        QString title{};
        QString explanation{};
    };

    std::string key{}; ///< As in the file and in `Diagnostic::field`.
    QString label{};
    QString help{};
    Editor editor = Editor::Line;
    FormulaScope scope = FormulaScope::Constant;
    QList<Choice> choices{};
    QStringList keywords{};
    bool individual = false; ///< It makes no sense to give several elements the same value.

    /// A flag reads "true" or is empty.
    std::function<std::string(const Net&, ElementRef)> get{};
    /// Gives the reason if it refuses the text.
    std::function<QString(Net&, ElementRef, const std::string&)> set{};
    std::function<bool(const Net&, ElementRef)> applies = [](const Net&, ElementRef) { return true; };
    /// What an empty value means.
    std::function<QString(const Net&)> placeholder = [](const Net&) { return QString(); };

    /// The value as the user sees it: the title of a choice, else the text itself.
    [[nodiscard]] QString shown(const Net& net, ElementRef element) const;
};

/// In the order they are shown. `ElementKind::None` stands for the net itself.
[[nodiscard]] const std::vector<Property>& propertiesOf(ElementKind kind);
/// Throws if the kind has no such property.
[[nodiscard]] const Property& propertyOf(ElementKind kind, std::string_view key);

/// Sets what the user typed or pasted: a choice may be given by its title, and a number with a decimal comma.
/// Gives the reason if it is refused.
[[nodiscard]] QString assign(Net& net, ElementRef element, const Property& property, const QString& text);
/// The same for several elements; gives the first refusal.
QString assign(Net& net, const std::vector<ElementRef>& elements, const Property& property, const QString& text);
/// The same for several elements, as one undo step. Gives the first refusal.
QString assign(NetDocument& document, const std::vector<ElementRef>& elements, const Property& property,
               const QString& text, int gesture = 0);

} // namespace tangible::gui
