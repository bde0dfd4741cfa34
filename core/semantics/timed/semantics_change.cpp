#include "core/semantics/timed/semantics_change.h"

#include "core/net/checks.h"
#include "core/net/compile.h"
#include "core/net/editing.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace tangible {
namespace {

Message someNames(const Net& net, const std::vector<ElementRef>& elements) {
    constexpr std::size_t mostNamed = 3;
    std::vector<Message> names;
    for (std::size_t i = 0; i < std::min(elements.size(), mostNamed); ++i)
        names.push_back(msg("'%1'", abbreviated(net.nameOf(elements[i]), 30)));
    const Message list = Message::join(names);
    return elements.size() > mostNamed ? msg("%1 and %2 more", list, elements.size() - mostNamed) : list;
}

/// `servers` means 1 by default under `race`, and no limit otherwise.
bool changesServers(const Transition& transition, Semantics now, Semantics before) {
    return (now == Semantics::Race) != (before == Semantics::Race) && transition.servers.empty() &&
           transition.kind != TransitionKind::Immediate;
}

std::vector<ElementRef> measuresOfFirings(const Net& net, Semantics before) {
    Net earlier = net;
    earlier.properties.semantics = before;
    const FormulaChecker then(earlier);
    const FormulaChecker now(net);
    std::vector<ElementRef> found;
    for (const Measure& measure : net.measures)
        if (now.preview(measure.value, FormulaScope::Measure).error &&
            !then.preview(measure.value, FormulaScope::Measure).error)
            found.emplace_back(measure.id);
    return found;
}

} // namespace

Message describeMisfits(const Net& net, Semantics before) {
    const Semantics now = net.properties.semantics;
    std::map<std::string, std::vector<ElementRef>> byKey;
    for (const Diagnostic& fault : checkShape(net))
        if (!fault.elements.empty() && !fault.elements.front().arc())
            byKey[fault.field].push_back(fault.elements.front());
    std::vector<Message> misfits;
    if (const auto found = byKey.find("kind"); found != byKey.end())
        misfits.push_back(msg("the kind of %1", someNames(net, found->second)));
    for (const char* key : {"capacity", "weight", "servers", "combinations", "resources"})
        if (const auto found = byKey.find(key); found != byKey.end())
            misfits.push_back(msg("the setting '%1' of %2", key, someNames(net, found->second)));
    if (now != Semantics::Race && net.properties.priorities)
        misfits.push_back(msg("the relative priorities"));
    if (const auto measures = measuresOfFirings(net, before); !measures.empty())
        misfits.push_back(msg("U{} or R{} in %1, which must be rewritten by hand", someNames(net, measures)));

    return misfits.empty()
               ? Message()
               : msg("This no longer fits the %1 semantics: %2.", keyword(now), Message::join(misfits, "; "));
}

Message describeServerChange(const Net& net, Semantics before) {
    const Semantics now = net.properties.semantics;
    if (std::ranges::none_of(net.transitions, [&](const Transition& t) { return changesServers(t, now, before); }))
        return {};
    return now == Semantics::Race ? msg("A transition without 'servers' now has one server, where it had no limit.")
                                  : msg("A transition without 'servers' now has no limit, where it had one server.");
}

void adaptToSemantics(Net& net, Semantics before) {
    const Semantics now = net.properties.semantics;
    const TransitionKind timed = now == Semantics::MTimed ? TransitionKind::Exponential : TransitionKind::Deterministic;
    for (Transition& transition : net.transitions) {
        if (changesServers(transition, now, before))
            transition.servers = before == Semantics::Race ? "1" : infiniteServers;
        const bool keepsKind = now == Semantics::Race || transition.kind == TransitionKind::Immediate;
        changeKind(transition, keepsKind ? transition.kind : timed, now);
    }
    if (now == Semantics::Race)
        return;
    for (Place& place : net.places)
        place.capacity.clear();
    net.properties.priorities.reset();
}

} // namespace tangible
