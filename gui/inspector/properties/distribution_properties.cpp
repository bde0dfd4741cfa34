#include "gui/inspector/properties/distribution_properties.h"

#include "core/net/distributions/distribution.h"
#include "core/support/text.h"
#include "gui/inspector/properties/elements.h"
#include "gui/support/formula_text.h"
#include "gui/support/strings.h"

#include <QCoreApplication>

#include <algorithm>
#include <set>

namespace tangible::gui {
namespace {

using Shape = DistributionArgument::Shape;

struct DistributionWords {
    Q_DECLARE_TR_FUNCTIONS(Distribution)
};

template <typename AnyDistribution>
auto* argumentNamed(AnyDistribution& distribution, const std::string& name) {
    auto& arguments = distribution.arguments;
    const auto found = std::find_if(arguments.begin(), arguments.end(), [&](const auto& a) { return a.name == name; });
    return found == arguments.end() ? nullptr : &*found;
}

Property distributionType() {
    Property property{"distribution", DistributionWords::tr("Distribution"), {}, Property::Editor::Choice};
    for (const DistributionType& type : distributionTypes())
        property.choices.append({type.name, translated(type.title)});
    property.applies = [](const Net& net, ElementRef at) {
        return elementOf<Transition>(net, at).kind == TransitionKind::General;
    };
    property.get = [](const Net& net, ElementRef at) { return elementOf<Transition>(net, at).distribution.type; };
    property.set = [](Net& net, ElementRef at, const std::string& type) {
        Distribution& distribution = elementOf<Transition>(net, at).distribution;
        const DistributionType* chosen = findDistributionType(type);
        if (!chosen)
            return QString();
        Distribution changed{type};
        for (const DistributionType::Argument& argument : chosen->arguments) {
            const DistributionArgument* kept = argumentNamed(distribution, argument.example.name);
            changed.arguments.push_back(kept ? *kept : argument.example);
        }
        distribution = std::move(changed);
        return QString();
    };
    return property;
}

std::vector<std::vector<Formula>> argumentRows(const std::string& text, Shape shape) {
    if (shape == Shape::Scalar)
        return {{text}};
    std::vector<std::vector<Formula>> rows;
    for (const std::string& row : shape == Shape::Matrix ? split(text, '|') : std::vector{text}) {
        rows.emplace_back();
        for (const std::string& entry : split(row, ';'))
            rows.back().push_back(typedFormula(qs(entry)));
    }
    return rows;
}

Property distributionArgument(const DistributionType::Argument& described) {
    const std::string name = described.example.name;
    const Shape shape = described.example.shape;
    Property property{name, translated(described.title)};
    if (shape == Shape::Scalar)
        property.editor = Property::Editor::Expression;
    else
        property.help =
            DistributionWords::tr("Put semicolons between the entries, and | between the rows of a matrix.");
    property.scope = FormulaScope::Marking;
    std::set<std::string> takers;
    for (const DistributionType& type : distributionTypes())
        if (std::ranges::any_of(type.arguments, [&](const auto& argument) { return argument.example.name == name; }))
            takers.insert(type.name);
    property.applies = [name, takers](const Net& net, ElementRef at) {
        const Distribution& distribution = elementOf<Transition>(net, at).distribution;
        return takers.contains(distribution.type) || argumentNamed(distribution, name);
    };
    property.get = [name](const Net& net, ElementRef at) {
        std::vector<std::string> rows;
        if (const auto* argument = argumentNamed(elementOf<Transition>(net, at).distribution, name))
            for (const auto& row : argument->rows)
                rows.push_back(join(row, "; "));
        return join(rows, " | ");
    };
    property.set = [name, shape](Net& net, ElementRef at, const std::string& text) {
        Distribution& distribution = elementOf<Transition>(net, at).distribution;
        if (text.empty())
            std::erase_if(distribution.arguments, [&](const auto& argument) { return argument.name == name; });
        else if (auto* argument = argumentNamed(distribution, name))
            *argument = {name, shape, argumentRows(text, shape)};
        else
            distribution.arguments.push_back({name, shape, argumentRows(text, shape)});
        return QString();
    };
    return property;
}

} // namespace

std::vector<Property> distributionProperties() {
    // An argument that several types share has one property, which stands before any that follow it in some type.
    std::vector<Property> properties{distributionType()};
    for (const DistributionType& type : distributionTypes()) {
        auto before = static_cast<std::ptrdiff_t>(properties.size());
        for (auto argument = type.arguments.rbegin(); argument != type.arguments.rend(); ++argument) {
            const auto known = std::ranges::find(properties, argument->example.name, &Property::key);
            if (known != properties.end())
                before = known - properties.begin();
            else
                properties.insert(properties.begin() + before, distributionArgument(*argument));
        }
    }
    return properties;
}

} // namespace tangible::gui
