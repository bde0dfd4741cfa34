#include "core/transform/phases/host.h"

#include "core/support/text.h"

#include <algorithm>

namespace tangible {
namespace {

Formula totalOf(std::vector<Formula> multiplicities) {
    if (multiplicities.size() > 1)
        std::ranges::transform(multiplicities, multiplicities.begin(), asFactor);
    return multiplicities.empty() ? "0" : join(multiplicities, " + ");
}

Formula allOf(std::vector<Formula> conditions) {
    std::erase_if(conditions, [](const Formula& condition) { return trimmed(condition).empty(); });
    if (conditions.size() > 1)
        std::ranges::transform(conditions, conditions.begin(), asConjunct);
    return join(conditions, " && ");
}

} // namespace

Host::Host(const Net& net, const Transition& transition) : m_net(&net), m_transition(&transition) {
    for (const Arc& arc : net.arcs) {
        const Formula multiplicity = formulaOr(arc.multiplicity, "1");
        if (arc.from.transition() == transition.id)
            m_arcs[arc.to.place()].outputs.push_back(multiplicity);
        else if (arc.to.transition() == transition.id && arc.kind == ArcKind::Inhibitor)
            m_arcs[arc.from.place()].inhibitors.push_back(multiplicity);
        else if (arc.to.transition() == transition.id)
            m_arcs[arc.from.place()].inputs.push_back(multiplicity);
    }
}

std::vector<Formula> Host::capacityConditions() const {
    std::vector<Formula> conditions;
    for (const auto& [id, arcs] : m_arcs) {
        const Place& place = *m_net->places.find(id);
        if (!trimmed(place.capacity).empty() && !arcs.outputs.empty())
            conditions.push_back(tokensOf(place.name) +
                                 (arcs.inputs.empty() ? "" : " - " + asFactor(totalOf(arcs.inputs))) + " + " +
                                 asFactor(totalOf(arcs.outputs)) + " <= " + asFactor(place.capacity));
    }
    return conditions;
}

TransitionId Host::addFiring(Net& net, Transition transition) const {
    transition.guard = m_transition->guard;
    const TransitionId id = net.add(std::move(transition));
    for (const auto& [place, arcs] : m_arcs) {
        for (const Formula& multiplicity : arcs.inputs)
            addArc(net, place, id, multiplicity);
        for (const Formula& multiplicity : arcs.outputs)
            addArc(net, id, place, multiplicity);
        for (const Formula& multiplicity : arcs.inhibitors)
            addArc(net, place, id, multiplicity, ArcKind::Inhibitor);
    }
    return id;
}

TransitionId Host::addWatcher(Net& net, Transition transition) const {
    std::vector<Formula> conditions = capacityConditions();
    conditions.insert(conditions.begin(), {m_transition->guard, transition.guard});
    transition.guard = allOf(std::move(conditions));
    const TransitionId id = net.add(std::move(transition));
    for (const auto& [place, arcs] : m_arcs) {
        for (const Formula& multiplicity : arcs.inputs) {
            addArc(net, place, id, multiplicity);
            addArc(net, id, place, multiplicity);
        }
        for (const Formula& multiplicity : arcs.inhibitors)
            addArc(net, place, id, multiplicity, ArcKind::Inhibitor);
    }
    return id;
}

TransitionId Host::addOpposite(Net& net, Transition transition) const {
    // Constant arcs go before the guard and the others after it, as in the firing rule.
    std::vector<Formula> early;
    std::vector<Formula> late;
    for (const auto& [place, arcs] : m_arcs) {
        const Formula tokens = tokensOf(m_net->nameOf(place));
        if (const Formula take = totalOf(arcs.inputs); !arcs.inputs.empty())
            (readsMarking(take) ? late : early).push_back(tokens + " >= " + asFactor(take));
        for (const Formula& limit : arcs.inhibitors)
            (readsMarking(limit) ? late : early).push_back(tokens + " < " + asFactor(limit));
    }
    std::ranges::copy(capacityConditions(), std::back_inserter(late));
    if (!trimmed(m_transition->guard).empty())
        late.insert(late.begin(), m_transition->guard);
    const bool oneArc = early.size() == 1 && late.empty();
    early.insert(early.end(), late.begin(), late.end());
    transition.guard = oneArc ? "" : early.empty() ? "false" : "!(" + allOf(early) + ")";
    const TransitionId id = net.add(std::move(transition));
    for (const auto& [place, arcs] : m_arcs) {
        if (oneArc && !arcs.inputs.empty())
            addArc(net, place, id, totalOf(arcs.inputs), ArcKind::Inhibitor);
        if (oneArc && !arcs.inhibitors.empty()) {
            addArc(net, place, id, arcs.inhibitors[0]);
            addArc(net, id, place, arcs.inhibitors[0]);
        }
    }
    return id;
}

Formula Host::busyServers() const {
    std::vector<Formula> degrees;
    std::vector<Formula> unsure;
    for (const auto& [place, arcs] : m_arcs) {
        const Formula take = totalOf(arcs.inputs);
        const Formula tokens = tokensOf(m_net->nameOf(place));
        const Formula degree = take == "1" ? tokens : "floor(" + tokens + " / " + asOperand(take) + ")";
        if (parseNumber(take).value_or(0) > 0) {
            degrees.push_back(degree);
        } else if (!parseNumber(take)) {
            degrees.push_back(asFactor(take) + " > 0 ? " + degree + " : " + std::to_string(maxTokens));
            unsure.push_back(asFactor(take) + " > 0");
        }
    }
    const bool mayTakeNothing = !unsure.empty() && unsure.size() == degrees.size();
    const Formula busy = tangible::busyServers(*m_transition, std::move(degrees));
    return busy == "1" ? "" : mayTakeNothing ? join(unsure, " || ") + " ? " + asOperand(busy) + " : 1" : busy;
}

bool Host::mayBeInterrupted() const {
    std::set<std::string> read;
    const auto note = [&read](const Formula& formula) {
        for (const NameUse& use : namesIn(formula))
            read.insert(use.name);
    };
    note(m_transition->guard);
    for (const auto& entry : m_arcs)
        for (const auto* formulas : {&entry.second.inputs, &entry.second.outputs, &entry.second.inhibitors})
            std::ranges::for_each(*formulas, note);
    return std::ranges::any_of(m_net->arcs, [&](const Arc& arc) {
        const bool takes = static_cast<bool>(arc.from.place());
        const Place& place = *m_net->places.find((takes ? arc.from : arc.to).place());
        if (arc.kind == ArcKind::Inhibitor || (takes ? arc.to : arc.from).transition() == m_transition->id)
            return false;
        const auto own = m_arcs.find(place.id);
        if (own == m_arcs.end() || read.contains(place.name))
            return read.contains(place.name);
        return takes ? !own->second.inputs.empty()
                     : !own->second.inhibitors.empty() || (!own->second.outputs.empty() && !place.capacity.empty());
    });
}

const Transition* Host::rivalForTokens() const {
    // What each other transition takes from and gives to each of the host's input places.
    std::map<std::pair<TransitionId, PlaceId>, Arcs> others;
    for (const Arc& arc : m_net->arcs) {
        const bool takes = static_cast<bool>(arc.from.place());
        const auto own = m_arcs.find((takes ? arc.from : arc.to).place());
        if (arc.kind == ArcKind::Inhibitor || own == m_arcs.end() || own->second.inputs.empty())
            continue;
        if (std::ranges::any_of(own->second.inputs, readsMarking))
            return m_transition;
        Arcs& arcs = others[{(takes ? arc.to : arc.from).transition(), own->first}];
        (takes ? arcs.inputs : arcs.outputs).push_back(formulaOr(arc.multiplicity, "1"));
    }
    for (const auto& [ends, arcs] : others)
        if (ends.first != m_transition->id && !arcs.inputs.empty() && arcs.inputs != arcs.outputs)
            return m_net->transitions.find(ends.first);
    return nullptr;
}

} // namespace tangible
