#include "core/structure/skeleton.h"

#include "core/net/read_sets.h"

#include <algorithm>
#include <map>

namespace tangible {
namespace {

std::vector<Contact> ownContacts(const CompiledTransition& transition, TransitionIndex index) {
    std::map<PlaceIndex, Contact> contacts;
    for (const Link& link : transition.links)
        contacts[link.place] = {.take = link.take, .give = link.give, .inhibitAt = link.inhibitAt};
    const ReadSets reads = readSetsOf(transition);
    for (const PlaceIndex place : reads.firing)
        contacts[place].read = true;
    for (const PlaceIndex place : reads.speed)
        contacts[place].weighed = true;
    for (const VariableArc& arc : transition.variableArcs) {
        Contact& contact = contacts[arc.place];
        contact.variableTake |= arc.role == ArcRole::Input;
        contact.variableGive |= arc.role == ArcRole::Output;
        contact.variableInhibit |= arc.role == ArcRole::Inhibitor;
    }
    std::vector<Contact> result;
    for (auto& [place, contact] : contacts) {
        contact.place = place;
        contact.transition = index;
        result.push_back(contact);
    }
    return result;
}

Contact complementOf(const Contact& own, PlaceIndex complement) {
    Contact contact{.place = complement, .transition = own.transition};
    if (own.variableTake || own.variableGive) {
        contact.variableTake = contact.read = own.mayRaise();
        contact.variableGive = own.mayLower();
    } else {
        contact.take = std::max(0, own.give - own.take);
        contact.give = std::max(0, own.take - own.give);
    }
    return contact;
}

} // namespace

bool isSwitchedOff(const CompiledTransition& transition) {
    const auto zero = [](const CompiledExpression& program) { return program.isConstant() && program.constant() == 0; };
    return zero(transition.guard) || zero(transition.weight) ||
           (transition.kind == TransitionKind::Exponential && zero(transition.rate));
}

Skeleton::Skeleton(const CompiledNet& net) : m_net(&net), m_initial(net.initialMarking) {
    std::vector<PlaceIndex> complement(net.places.size());
    for (PlaceIndex p = 0; p < net.places.size(); ++p) {
        if (net.places[p].capacity == unlimited || net.semantics != Semantics::Race)
            continue;
        complement[p] = static_cast<PlaceIndex>(m_initial.size());
        m_complemented.push_back(p);
        m_initial.push_back(net.places[p].capacity - net.initialMarking[p]);
    }
    m_ofPlace.resize(m_initial.size());
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const std::vector<Contact> own = ownContacts(net.transitions[t], t);
        std::vector<Contact> contacts = own;
        bool decided = !isSwitchedOff(net.transitions[t]);
        for (const Contact& contact : own) {
            const bool limited = net.places[contact.place].capacity != unlimited;
            const bool fills = net.semantics == Semantics::Race ? contact.mayRaise() : contact.isOutput();
            decided = decided && !contact.read && !contact.weighed && !(limited && fills);
            if (complement[contact.place] != 0 && (contact.mayRaise() || contact.mayLower()))
                contacts.push_back(complementOf(contact, complement[contact.place]));
        }
        for (const Contact& contact : contacts)
            m_ofPlace[contact.place].push_back(contact);
        m_ofTransition.push_back(std::move(contacts));
        m_decidedByArcs.push_back(decided);
    }
}

PlaceIndex Skeleton::ownPlace(PlaceIndex place) const {
    return place < ownPlaceCount() ? place : m_complemented[place - ownPlaceCount()];
}

Contact Skeleton::contact(TransitionIndex transition, PlaceIndex place) const {
    const std::vector<Contact>& contacts = m_ofTransition[transition];
    const auto at = std::ranges::lower_bound(contacts, place, {}, &Contact::place);
    return at != contacts.end() && at->place == place ? *at : Contact{.place = place, .transition = transition};
}

bool Skeleton::above(TransitionIndex a, TransitionIndex b) const {
    const CompiledTransition& first = m_net->transitions[a];
    const CompiledTransition& second = m_net->transitions[b];
    if (m_net->relativePriorities && first.isImmediate() && second.isImmediate())
        return std::ranges::binary_search(m_net->relativePriorities->above[b], a);
    return first.priority > second.priority;
}

} // namespace tangible
