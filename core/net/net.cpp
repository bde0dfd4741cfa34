#include "core/net/net.h"

#include "core/net/composition.h"

namespace tangible {
namespace {

template <typename Element>
auto append(ElementList<Element>& list, Element element, std::uint32_t& lastId) {
    element.id.value = ++lastId;
    return list.put(std::move(element)).id;
}

template <typename Element>
const std::string* nameIn(const ElementList<Element>& list, ElementRef element) {
    const Element* found = list.find({element.value});
    return found ? &found->name : nullptr;
}

template <typename Element>
ElementRef namedIn(const ElementList<Element>& list, const std::string& name) {
    for (const Element& element : list)
        if (element.name == name)
            return element.id;
    return {};
}

} // namespace

Net::Net() = default;
Net::Net(const Net& other) = default;
Net::Net(Net&& other) noexcept = default;
Net& Net::operator=(const Net& other) = default;
Net& Net::operator=(Net&& other) noexcept = default;
Net::~Net() = default;

ParameterId Net::add(Parameter parameter) {
    return append(parameters, std::move(parameter), lastId);
}
PlaceId Net::add(Place place) {
    return append(places, std::move(place), lastId);
}
TransitionId Net::add(Transition transition) {
    return append(transitions, std::move(transition), lastId);
}
ArcId Net::add(Arc arc) {
    return append(arcs, std::move(arc), lastId);
}
MeasureId Net::add(Measure measure) {
    return append(measures, std::move(measure), lastId);
}
NoteId Net::add(Note note) {
    return append(notes, std::move(note), lastId);
}
ExperimentId Net::add(Experiment experiment) {
    return append(experiments, std::move(experiment), lastId);
}

bool Net::contains(ElementRef element) const {
    switch (element.kind) {
    case ElementKind::Place:
        return places.find({element.value}) != nullptr;
    case ElementKind::Transition:
        return transitions.find({element.value}) != nullptr;
    case ElementKind::Arc:
        return arcs.find({element.value}) != nullptr;
    case ElementKind::Parameter:
        return parameters.find({element.value}) != nullptr;
    case ElementKind::Measure:
        return measures.find({element.value}) != nullptr;
    case ElementKind::Note:
        return notes.find({element.value}) != nullptr;
    case ElementKind::Experiment:
        return experiments.find({element.value}) != nullptr;
    case ElementKind::Module:
        return findModule(*this, {element.value}) != nullptr;
    case ElementKind::Instance:
        return findInstance(*this, element) != nullptr;
    case ElementKind::None:
        break;
    }
    return false;
}

const std::string& Net::nameOf(ElementRef element) const {
    static const std::string none;
    const std::string* name = nullptr;
    switch (element.kind) {
    case ElementKind::Place:
        name = nameIn(places, element);
        break;
    case ElementKind::Transition:
        name = nameIn(transitions, element);
        break;
    case ElementKind::Parameter:
        name = nameIn(parameters, element);
        break;
    case ElementKind::Measure:
        name = nameIn(measures, element);
        break;
    case ElementKind::Experiment:
        name = nameIn(experiments, element);
        break;
    case ElementKind::Module:
        if (const Module* module = findModule(*this, {element.value}))
            name = &module->name();
        break;
    case ElementKind::Instance:
        name = nameIn(compositionOf(*this).instances, element);
        break;
    default:
        break;
    }
    return name ? *name : none;
}

ElementRef Net::named(const std::string& name) const {
    for (const ElementRef found : {namedIn(places, name), namedIn(transitions, name), namedIn(parameters, name),
                                   namedIn(compositionOf(*this).instances, name)})
        if (found)
            return found;
    return {};
}

} // namespace tangible
