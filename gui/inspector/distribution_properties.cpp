#include "gui/inspector/distribution_properties.h"

#include "core/support/text.h"
#include "gui/inspector/elements.h"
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

/// Each type with arguments to start from, all of mean 1.
std::vector<std::pair<QString, Distribution>> distributionTypes() {
    return {{DistributionWords::tr("Erlang"),
             {"erlang", {{"stages", Shape::Scalar, {{"2"}}}, {"mean", Shape::Scalar, {{"1"}}}}}},
            {DistributionWords::tr("Hyperexponential"),
             {"hyperexponential",
              {{"probabilities", Shape::List, {{"0.25", "0.75"}}}, {"rates", Shape::List, {{"0.5", "1.5"}}}}}},
            {DistributionWords::tr("Phase-type"),
             {"phase-type",
              {{"initial", Shape::List, {{"1", "0"}}}, {"generator", Shape::Matrix, {{"-2", "2"}, {"0", "-2"}}}}}},
            {DistributionWords::tr("Uniform"),
             {"uniform", {{"min", Shape::Scalar, {{"0"}}}, {"max", Shape::Scalar, {{"2"}}}}}}};
}

template <typename AnyDistribution>
auto* argumentNamed(AnyDistribution& distribution, const std::string& name) {
    auto& arguments = distribution.arguments;
    const auto found = std::find_if(arguments.begin(), arguments.end(), [&](const auto& a) { return a.name == name; });
    return found == arguments.end() ? nullptr : &*found;
}

Property distributionType() {
    Property property{"distribution", DistributionWords::tr("Distribution"), {}, Property::Editor::Choice};
    for (const auto& [title, start] : distributionTypes())
        property.choices.append({start.type, title});
    property.applies = [](const Net& net, ElementRef at) {
        return elementOf<Transition>(net, at).kind == TransitionKind::General;
    };
    property.get = [](const Net& net, ElementRef at) { return elementOf<Transition>(net, at).distribution.type; };
    property.set = [](Net& net, ElementRef at, const std::string& type) {
        for (const auto& [title, start] : distributionTypes())
            if (start.type == type)
                elementOf<Transition>(net, at).distribution = start;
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

Property distributionArgument(const std::string& name, const QString& label, Shape shape) {
    Property property{name, label};
    if (shape == Shape::Scalar)
        property.editor = Property::Editor::Expression;
    else
        property.help =
            DistributionWords::tr("Put semicolons between the entries, and | between the rows of a matrix.");
    property.scope = FormulaScope::Marking;
    std::set<std::string> takers;
    for (const auto& [title, start] : distributionTypes())
        if (argumentNamed(start, name))
            takers.insert(start.type);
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
    return {distributionType(),
            distributionArgument("stages", DistributionWords::tr("Stages"), Shape::Scalar),
            distributionArgument("mean", DistributionWords::tr("Mean"), Shape::Scalar),
            distributionArgument("probabilities", DistributionWords::tr("Probabilities"), Shape::List),
            distributionArgument("rates", DistributionWords::tr("Rates"), Shape::List),
            distributionArgument("initial", DistributionWords::tr("Initial"), Shape::List),
            distributionArgument("generator", DistributionWords::tr("Generator"), Shape::Matrix),
            distributionArgument("min", DistributionWords::tr("Minimum"), Shape::Scalar),
            distributionArgument("max", DistributionWords::tr("Maximum"), Shape::Scalar)};
}

} // namespace tangible::gui
