#include "gui/canvas/commands/fragment.h"

#include "core/expression/syntax.h"
#include "core/net/editing.h"
#include "gui/canvas/geometry/plane.h"

#include <set>
#include <unordered_set>

namespace tangible::gui {
namespace {

using Renamings = std::map<std::pair<NameKind, std::string>, std::string>;

void copyNeededParameters(const Net& net, Net& fragment) {
    std::unordered_map<std::string, const Parameter*> unused;
    for (const Parameter& parameter : net.parameters)
        unused.emplace(parameter.name, &parameter);
    std::vector<Formula> pending;
    forEachFormula(fragment, [&](ElementRef, std::string_view, Formula& formula) { pending.push_back(formula); });
    while (!pending.empty()) {
        const std::vector<NameUse> uses = namesIn(pending.back());
        pending.pop_back();
        for (const NameUse& use : uses) {
            if (const auto found = unused.find(use.name); use.kind == NameKind::Value && found != unused.end()) {
                pending.push_back(fragment.parameters.put(*found->second).value);
                unused.erase(found);
            }
        }
    }
}

/// Hands out unused names: `queue` is followed by `queue2`, and `P7` by `P8`.
class NamePool {
public:
    void reserve(const Net& net) {
        for (const Place& place : net.places)
            m_taken.insert(place.name);
        for (const Transition& transition : net.transitions)
            m_taken.insert(transition.name);
        for (const Parameter& parameter : net.parameters)
            m_taken.insert(parameter.name);
        for (const Measure& measure : net.measures)
            m_taken.insert(measure.name);
    }
    [[nodiscard]] bool has(const std::string& name) const { return m_taken.contains(name); }
    std::string after(const std::string& name) {
        const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
        std::size_t& number = m_next.try_emplace(stem, 2).first->second;
        while (!m_taken.insert(stem + std::to_string(number)).second)
            ++number;
        return stem + std::to_string(number);
    }

private:
    std::unordered_set<std::string> m_taken;
    std::unordered_map<std::string, std::size_t> m_next;
};

void avoidNamesOf(const Net& net, Net& fragment) {
    NamePool theirs;
    theirs.reserve(net);
    NamePool pool = theirs;
    pool.reserve(fragment);
    Renamings renamed;
    const auto rename = [&](auto& list, NameKind kind) {
        for (auto& element : list)
            if (theirs.has(element.name))
                element.name = renamed[{kind, element.name}] = pool.after(element.name);
    };
    fragment.parameters.removeIf([&](const Parameter& own) {
        return std::any_of(net.parameters.begin(), net.parameters.end(),
                           [&](const Parameter& known) { return known.name == own.name; });
    });
    rename(fragment.parameters, NameKind::Value);
    rename(fragment.places, NameKind::Place);
    rename(fragment.transitions, NameKind::Transition);
    forEachFormula(fragment, [&](ElementRef, std::string_view, Formula& formula) {
        const std::vector<NameUse> uses = namesIn(formula);
        for (auto use = uses.rbegin(); use != uses.rend(); ++use)
            if (const auto name = renamed.find({use->kind, use->name}); name != renamed.end())
                formula.replace(use->offset, use->length, quoteName(name->second));
    });
}

void shiftFragment(Net& fragment, QPointF shift) {
    const auto move = [shift](Point& point) { point = toModel(toScene(point) + shift); };
    for (Place& place : fragment.places)
        if (place.at)
            move(*place.at);
    for (Transition& transition : fragment.transitions)
        if (transition.at)
            move(*transition.at);
    for (Arc& arc : fragment.arcs)
        std::for_each(arc.bends.begin(), arc.bends.end(), move);
    for (Note& note : fragment.notes)
        move(note.at);
}

} // namespace

Net fragmentOf(const Net& net, const std::vector<ElementRef>& elements) {
    std::set<ElementRef> chosen(elements.begin(), elements.end());
    for (const ElementRef element : elements)
        if (const Arc* arc = net.arcs.find(element.arc()))
            chosen.insert({arc->from, arc->to});
    Net fragment;
    fragment.lastId = net.lastId;
    fragment.properties.semantics = net.properties.semantics;
    fragment.properties.mathLabels = net.properties.mathLabels;
    const auto copyChosen = [&](const auto& from, auto& to) {
        for (const auto& element : from)
            if (chosen.contains(element.id))
                to.put(element);
    };
    copyChosen(net.places, fragment.places);
    copyChosen(net.transitions, fragment.transitions);
    copyChosen(net.notes, fragment.notes);
    for (const Arc& arc : net.arcs)
        if (chosen.contains(arc.from) && chosen.contains(arc.to))
            fragment.arcs.put(arc);
    if ((fragment.properties.priorities = net.properties.priorities))
        std::erase_if(*fragment.properties.priorities, [&](const PriorityPair& pair) {
            return !chosen.contains(pair.first) || !chosen.contains(pair.second);
        });
    copyNeededParameters(net, fragment);
    return fragment;
}

std::vector<ElementRef> insertFragment(Net& net, Net fragment, QPointF shift) {
    if (net.places.empty() && net.transitions.empty() && !fragment.transitions.empty())
        net.properties.semantics = fragment.properties.semantics;
    avoidNamesOf(net, fragment);
    shiftFragment(fragment, shift);
    for (const Parameter& parameter : fragment.parameters)
        net.add(parameter);
    std::vector<ElementRef> added;
    std::map<ElementRef, ElementRef> copyOf;
    for (const Place& place : fragment.places)
        added.push_back(copyOf[place.id] = net.add(place));
    for (Transition& transition : fragment.transitions) {
        if (fragment.properties.semantics != net.properties.semantics)
            changeKind(transition, transition.kind, net.properties.semantics);
        added.push_back(copyOf[transition.id] = net.add(transition));
    }
    for (Arc& arc : fragment.arcs) {
        arc.from = copyOf.at(arc.from);
        arc.to = copyOf.at(arc.to);
        added.emplace_back(net.add(arc));
    }
    for (const Note& note : fragment.notes)
        added.emplace_back(net.add(note));
    // Starting a list would silently switch off the priority levels of the transitions that are there already.
    const bool levelsInUse = std::any_of(net.transitions.begin(), net.transitions.end(),
                                         [](const Transition& transition) { return !transition.priority.empty(); });
    for (const PriorityPair& pair : fragment.properties.priorities.value_or(std::vector<PriorityPair>())) {
        if (!net.properties.priorities && !levelsInUse)
            net.properties.priorities.emplace();
        if (net.properties.priorities)
            net.properties.priorities->push_back(
                {copyOf.at(pair.first).transition(), pair.relation, copyOf.at(pair.second).transition()});
    }
    return added;
}

} // namespace tangible::gui
