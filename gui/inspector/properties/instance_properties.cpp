#include "gui/inspector/properties/instance_properties.h"

#include "core/transform/modules.h"
#include "gui/inspector/properties/member_properties.h"

#include <QCoreApplication>

namespace tangible::gui {
namespace {

struct InstanceWords {
    Q_DECLARE_TR_FUNCTIONS(Property)
};

Property wiringProperty() {
    Property property = choiceProperty(
        {"wiring", InstanceWords::tr("Wiring")}, &Instance::wiring,
        {{"shared", InstanceWords::tr("Shared nodes"),
          InstanceWords::tr("The copies meet only in nodes of this page.")},
         {"chain", InstanceWords::tr("Chain"), InstanceWords::tr("Each copy is joined with the next.")},
         {"ring", InstanceWords::tr("Ring"), InstanceWords::tr("A chain whose last copy is joined with the first.")},
         {"mesh", InstanceWords::tr("Mesh"), InstanceWords::tr("A grid in which a copy has up to four neighbours.")},
         {"torus", InstanceWords::tr("Torus"), InstanceWords::tr("A mesh whose opposite edges are joined.")},
         {"all", InstanceWords::tr("All to all"),
          InstanceWords::tr("Every copy is a neighbour, even the copy itself.")},
         {"others", InstanceWords::tr("All to all others"), InstanceWords::tr("Every other copy is a neighbour.")}});
    property.set = [](Net& net, ElementRef at, const std::string& value) {
        rewire(net, at, static_cast<Wiring>(std::ranges::find(wiringWords, value) - wiringWords.begin()));
        return QString();
    };
    return property;
}

Property countProperty(Property property, Formula Instance::*member) {
    property = formulaProperty(std::move(property), member, FormulaScope::Constant, "1");
    property.applies = [member](const Net& net, ElementRef at) {
        const Instance& instance = elementOf<Instance>(net, at);
        return isGrid(instance.wiring) != (member == &Instance::copies) || !(instance.*member).empty();
    };
    return property;
}

Property listedProperty(Property property, std::vector<ElementRef> Composition::*list) {
    property.editor = Property::Editor::Flag;
    property.get = [list](const Net& net, ElementRef at) {
        return std::string(std::ranges::binary_search(compositionOf(net).*list, at) ? "true" : "");
    };
    property.set = [list](Net& net, ElementRef at, const std::string& value) {
        setListed(net, list, at, value == "true");
        return QString();
    };
    property.applies = [](const Net& net, ElementRef) { return compositionOf(net).outer != nullptr; };
    return property;
}

} // namespace

std::vector<Property> repetitionProperties() {
    return {countProperty({"copies", InstanceWords::tr("Copies"),
                           InstanceWords::tr("A number or a parameter. Inside, 'index' is the number of the copy.")},
                          &Instance::copies),
            countProperty({"rows", InstanceWords::tr("Rows")}, &Instance::rows),
            countProperty({"columns", InstanceWords::tr("Columns")}, &Instance::columns), wiringProperty()};
}

std::vector<Property> portProperties() {
    return {listedProperty({"port", InstanceWords::tr("Port"),
                            InstanceWords::tr("A port becomes one node with a node outside the module, or with a port "
                                              "of another copy.")},
                           &Composition::ports),
            listedProperty({"per_neighbour", InstanceWords::tr("Repeat per neighbour"),
                            InstanceWords::tr("A copy has this node, with its arcs, once for each of its neighbours.")},
                           &Composition::perNeighbour)};
}

} // namespace tangible::gui
