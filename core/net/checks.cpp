#include "core/net/checks.h"

#include "core/net/editing.h"
#include "core/support/checkpoint.h"
#include "core/support/text.h"

#include <unordered_map>

namespace tangible {
namespace {

template <typename Element>
void checkNames(const Net& net, const ElementList<Element>& list,
                std::unordered_map<std::string_view, ElementRef>& taken, Diagnostics& found) {
    for (const Element& element : list) {
        checkpoint();
        if (element.name.empty()) {
            found.push_back(badInput(msg("An element has an empty name. Give it a name."), element.id, "name"));
        } else if (const auto [first, isNew] = taken.emplace(element.name, element.id); !isNew) {
            found.push_back(badInput(msg("The name '%1' is used twice, first by %2. Rename one of the two.",
                                         abbreviated(element.name), describeElement(net, first->second)),
                                     element.id, "name"));
        }
    }
}

void checkArc(const Net& net, const Arc& arc, Diagnostics& found) {
    const std::string from = abbreviated(net.nameOf(arc.from));
    const std::string to = abbreviated(net.nameOf(arc.to));
    const auto isNode = [&net](ElementRef end) { return (end.place() || end.transition()) && net.contains(end); };
    if (!isNode(arc.from) || !isNode(arc.to))
        found.push_back(
            badInput(msg("An arc has an end that is no place or transition of the net. Remove it."), arc.id));
    else if (arc.from.place() && arc.to.place())
        found.push_back(badInput(
            msg("The arc from '%1' to '%2' joins two places. Put a transition between them.", from, to), arc.id));
    else if (arc.from.transition() && arc.to.transition())
        found.push_back(badInput(
            msg("The arc from '%1' to '%2' joins two transitions. Put a place between them.", from, to), arc.id));
    else if (arc.kind == ArcKind::Inhibitor && arc.from.transition())
        found.push_back(badInput(
            msg("The inhibitor arc from '%1' to '%2' starts at a transition. Draw it from the place.", from, to),
            arc.id, "kind"));
}

bool kindFits(Semantics semantics, TransitionKind kind) {
    if (semantics == Semantics::Race || kind == TransitionKind::Immediate)
        return true;
    return kind == (semantics == Semantics::MTimed ? TransitionKind::Exponential : TransitionKind::Deterministic);
}

void checkTransition(const Net& net, const Transition& t, Diagnostics& found) {
    const Semantics semantics = net.properties.semantics;
    const std::string name = abbreviated(t.name);
    if (!kindFits(semantics, t.kind)) {
        const auto fitting =
            semantics == Semantics::MTimed ? TransitionKind::Exponential : TransitionKind::Deterministic;
        found.push_back(badInput(
            msg("Transition '%1' is of the kind '%2', which the %3 semantics lacks. Make it '%4' or 'immediate'.", name,
                keyword(t.kind), keyword(semantics), keyword(fitting)),
            t.id, "kind"));
        return;
    }
    const std::initializer_list<std::pair<const char*, bool>> given{
        {"rate", !t.rate.empty()},        {"delay", !t.delay.empty()},
        {"weight", !t.weight.empty()},    {"priority", !t.priority.empty()},
        {"servers", !t.servers.empty()},  {"distribution", t.distribution != Distribution()},
        {"combinations", t.combinations}, {"resources", !t.resources.empty()}};
    for (const auto& [key, isGiven] : given)
        if (isGiven && !usesKey(semantics, t.kind, key))
            found.push_back(
                badInput(msg("Transition '%1' has '%2', which the kind '%3' does not use under the %4 semantics. "
                             "Remove it, or change the kind.",
                             name, key, keyword(t.kind), keyword(semantics)),
                         t.id, key));
    if (t.kind == TransitionKind::Deterministic && trimmed(t.delay).empty())
        found.push_back(
            badInput(msg("The deterministic transition '%1' has no delay. Give it one.", name), t.id, "delay"));
    if (t.kind == TransitionKind::General && t.distribution.type.empty())
        found.push_back(
            badInput(msg("The general transition '%1' has no distribution. Give it one.", name), t.id, "distribution"));
}

} // namespace

void checkKeys(const Net& net, ElementRef element, const UnknownKeys& keys, Diagnostics& found) {
    for (const UnknownKey& key : keys) {
        const Message remedy = key.suggestion.empty() ? msg("Remove it.") : msg("Did you mean '%1'?", key.suggestion);
        found.push_back(
            badInput(msg("Unknown key '%1' in %2. %3", abbreviated(key.key), describeElement(net, element), remedy),
                     element, key.key));
    }
}

Diagnostics checkShape(const Net& net) {
    Diagnostics found;
    checkKeys(net, {}, net.properties.unknown, found);
    const auto checkAllKeys = [&](const auto&... lists) {
        const auto checkList = [&](const auto& list) {
            for (const auto& element : list)
                checkKeys(net, element.id, element.unknown, found);
        };
        (checkList(lists), ...);
    };
    checkAllKeys(net.parameters, net.places, net.transitions, net.arcs, net.measures, net.notes, net.experiments);

    std::unordered_map<std::string_view, ElementRef> taken;
    checkNames(net, net.parameters, taken, found);
    checkNames(net, net.places, taken, found);
    checkNames(net, net.transitions, taken, found);
    taken.clear();
    checkNames(net, net.measures, taken, found);

    for (const Arc& arc : net.arcs)
        checkArc(net, arc, found);
    for (const Transition& transition : net.transitions)
        checkTransition(net, transition, found);
    if (net.properties.semantics == Semantics::Race)
        return found;
    const std::string_view semantics = keyword(net.properties.semantics);
    for (const Place& place : net.places)
        if (!place.capacity.empty())
            found.push_back(badInput(
                msg("Place '%1' has a capacity, which the %2 semantics lacks. Model it with a place of free slots.",
                    abbreviated(place.name), semantics),
                place.id, "capacity"));
    if (net.properties.priorities)
        found.push_back(
            badInput(msg("The net has relative priorities, which the %1 semantics lacks. Remove them.", semantics), {},
                     "priorities"));
    return found;
}

} // namespace tangible
