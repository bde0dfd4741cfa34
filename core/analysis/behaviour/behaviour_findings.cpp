#include "core/analysis/behaviour/behaviour_findings.h"

#include "core/analysis/node_lists.h"

#include <algorithm>

namespace tangible {
namespace {

Pointer pointerTo(const StateSpace& space, StateIndex state) {
    return {.marking = space.graph().marking(state), .trace = space.traceTo(state)};
}

Message markingText(const CompiledNet& net, const Pointer& pointer) {
    return pointer.marking ? describeMarking(net, pointer.marking->data()) : Message();
}

std::vector<Pointer> nearestDeadMarkings(const StateSpace& space) {
    constexpr std::size_t mostFirings = 1'000'000;
    const std::uint64_t count = std::min<std::uint64_t>(space.graph().counts().deadlocks, mostDeadMarkingsListed);
    std::vector<Pointer> nearest;
    std::size_t firings = 0;
    for (StateIndex state = 0; nearest.size() < count && firings < mostFirings; ++state) {
        if (!space.isDead(state))
            continue;
        nearest.push_back(pointerTo(space, state));
        firings += nearest.back().trace ? nearest.back().trace->size() : 0;
    }
    return nearest;
}

void addDeadMarkings(const CompiledNet& net, std::uint64_t count, const Behaviour& behaviour, Findings& findings) {
    Table table{.id = "dead_markings",
                .title = msg("Dead markings: %1", count),
                .columns = {msg("Marking"), msg("Firings"), msg("A shortest trace")}};
    Data::List list;
    for (const Pointer& pointer : behaviour.deadMarkings) {
        const std::optional<Trace>& trace = pointer.trace;
        table.rows.push_back({{markingText(net, pointer), trace ? Cell(std::ssize(*trace)) : Cell(),
                               trace ? Cell(describeTrace(net, *trace)) : Cell()},
                              pointer});
        list.emplace_back(Data::Object{{"marking", markingData(net, pointer.marking.value_or(Marking()))},
                                       {"trace", trace ? Data::listOf(traceNames(net, *trace)) : Data()}});
    }
    if (list.size() < count)
        table.note = behaviour.showsNearest ? msg("Only the nearest %1 are listed.", list.size())
                                            : msg("Only %1 are listed.", list.size());
    findings.data.add("dead_markings", std::move(list));
    if (count == 0) {
        findings.verdicts.push_back({msg("Free of deadlock"), Answer::Yes});
        return;
    }
    const Pointer& first = behaviour.deadMarkings.front();
    findings.verdicts.push_back({msg("Free of deadlock"), Answer::No,
                                 behaviour.showsNearest
                                     ? msg("Dead markings: %1. The nearest is (%2).", count, markingText(net, first))
                                     : msg("Dead markings: %1.", count),
                                 first});
    findings.tables.push_back(std::move(table));
}

std::pair<const char*, Message> livenessWords(Liveness liveness) {
    switch (liveness) {
    case Liveness::Dead:
        return {"dead", msg("dead: it never fires")};
    case Liveness::Transient:
        return {"transient", msg("fires only finitely often")};
    case Liveness::Losable:
        return {"losable", msg("fires, but can be lost")};
    case Liveness::Repeatable:
        return {"repeatable", msg("can fire for ever, or be lost")};
    case Liveness::Live:
        break;
    }
    return {"live", msg("live")};
}

void addLiveness(const CompiledNet& net, const Behaviour& behaviour, Findings& findings) {
    Table table{.id = "liveness", .title = msg("Liveness"), .columns = {msg("Transition"), msg("Liveness")}};
    const bool showsLosses = !behaviour.live && behaviour.showsNearest;
    if (showsLosses)
        table.columns.push_back(msg("Lost for good in"));
    Data::Object levels;
    std::vector<TransitionIndex> dead;
    std::vector<TransitionIndex> notLive;
    const std::vector<Behaviour::OfTransition>& all = behaviour.transitions;
    for (TransitionIndex t = 0; t < all.size(); ++t) {
        const auto [keyword, words] = livenessWords(all[t].liveness);
        Row row{{Message(net.transitions[t].name), words}, all[t].lostAt};
        row.pointer.elements = {net.transitions[t].id};
        if (showsLosses)
            row.cells.push_back(row.pointer.marking ? Cell(markingText(net, row.pointer)) : Cell());
        table.rows.push_back(std::move(row));
        levels.emplace_back(net.transitions[t].name, keyword);
        if (all[t].liveness != Liveness::Live)
            notLive.push_back(t);
        if (all[t].liveness == Liveness::Dead)
            dead.push_back(t);
    }
    findings.data.add("liveness", std::move(levels))
        .add("dead_transitions", Data::listOf(namesAt(net.transitions, dead)));
    findings.verdicts.push_back(
        {msg("Live"), toAnswer(behaviour.live),
         notLive.empty() ? Message() : msg("Not live: %1.", shortNameList(net.transitions, notLive)),
         pointerAt(net.transitions, notLive)});
    findings.verdicts.push_back({msg("Every transition can fire"), toAnswer(dead.empty()),
                                 dead.empty() ? Message() : msg("Dead: %1.", shortNameList(net.transitions, dead)),
                                 pointerAt(net.transitions, dead)});
    findings.tables.push_back(std::move(table));
}

void addHomeStates(const CompiledNet& net, const Behaviour& behaviour, Findings& findings) {
    Verdict reversible{msg("Reversible"), toAnswer(behaviour.reversible), {}, behaviour.noWayBack};
    Verdict home{msg("Has a home state"), toAnswer(behaviour.terminalComponents == 1), {}, behaviour.home};
    if (behaviour.noWayBack.marking)
        reversible.explanation =
            msg("There is no way back to the start from (%1).", markingText(net, behaviour.noWayBack));
    if (behaviour.reversible)
        home.explanation = msg("Every marking can be reached from every other.");
    else if (behaviour.homeStates == 0)
        home.explanation = msg("Sets of markings that are never left: %1.", behaviour.terminalComponents);
    else if (behaviour.showsNearest)
        home.explanation =
            msg("Home states: %1. The nearest is (%2).", behaviour.homeStates, markingText(net, behaviour.home));
    else
        home.explanation = msg("Home states: %1.", behaviour.homeStates);
    findings.data.add("home_states", behaviour.homeStates).add("terminal_components", behaviour.terminalComponents);
    findings.verdicts.push_back(std::move(reversible));
    findings.verdicts.push_back(std::move(home));
}

void addPlaceBounds(const CompiledNet& net, const StateCounts& counts, Findings& findings) {
    Table table{.id = "place_bounds", .title = msg("Place bounds"), .columns = {msg("Place"), msg("Most tokens")}};
    Data::Object bounds;
    for (std::size_t p = 0; p < net.places.size(); ++p) {
        const CompiledPlace& place = net.places[p];
        const std::int64_t bound = counts.placeBounds[p];
        table.rows.push_back({{Message(place.name), bound}, {{place.id}}});
        bounds.emplace_back(place.name, bound);
    }
    findings.data.add("place_bounds", std::move(bounds));
    findings.tables.push_back(std::move(table));
}

Behaviour behaviourOf(const StateSpace& space) {
    const Recurrence recurrence = analyseRecurrence(space.graph(), space.net().transitions.size());
    Behaviour behaviour{.live = recurrence.live,
                        .reversible = recurrence.reversible(),
                        .terminalComponents = recurrence.terminalCount,
                        .showsNearest = true,
                        .deadMarkings = nearestDeadMarkings(space)};
    for (const TransitionBehaviour& own : transitionBehaviour(space, recurrence))
        behaviour.transitions.push_back(
            {own.liveness, own.liveness != Liveness::Dead && own.lostAt ? pointerTo(space, *own.lostAt) : Pointer()});
    const std::vector<std::uint32_t>& componentOf = recurrence.components.of;
    const auto firstIn = [&](auto isWanted) {
        return pointerTo(space,
                         static_cast<StateIndex>(std::ranges::find_if(componentOf, isWanted) - componentOf.begin()));
    };
    const auto isTerminal = [&](std::uint32_t component) {
        return static_cast<bool>(recurrence.isTerminal[component]);
    };
    if (recurrence.terminalCount == 1)
        behaviour.homeStates = static_cast<std::uint64_t>(std::ranges::count_if(componentOf, isTerminal));
    if (!behaviour.reversible) {
        behaviour.noWayBack = firstIn([&](std::uint32_t own) { return own != componentOf[0]; });
        behaviour.home = behaviour.homeStates > 0 ? firstIn(isTerminal) : Pointer();
    }
    return behaviour;
}

} // namespace

Findings countFindings(const CompiledNet& net, const StateCounts& counts) {
    Findings findings{.title = msg("State space"), .method = untimedCaveat(net)};
    Table table{.id = "counts", .title = msg("Counts"), .columns = {msg("Quantity"), msg("Count")}};
    const auto add = [&](const char* key, const Message& title, auto count) {
        findings.data.add(key, count);
        findings.values.addCount(key, count);
        table.rows.push_back({{title, static_cast<std::int64_t>(count)}});
    };
    add("states", msg("States"), counts.states());
    add("tangible", msg("Tangible"), counts.tangible);
    add("vanishing", msg("Vanishing"), counts.vanishing);
    add("edges", msg("Edges"), counts.edges);
    if (net.semantics != Semantics::Race)
        add("initial_states", msg("Initial states"), counts.initialStates);
    add("deadlocks", msg("Deadlocks"), counts.deadlocks);
    const auto fullest = std::max_element(counts.placeBounds.begin(), counts.placeBounds.end());
    add("max_tokens_in_place", msg("Most tokens in a place"), fullest == counts.placeBounds.end() ? 0 : *fullest);
    add("max_tokens_in_marking", msg("Most tokens in a marking"), counts.mostTokensInMarking);
    findings.tables.push_back(std::move(table));
    findings.data.add("bounded", true);
    findings.verdicts.push_back({msg("Bounded"), Answer::Yes});
    findings.summary = msg("States: %1. Deadlocks: %2.", counts.states(), counts.deadlocks);
    return findings;
}

Findings behaviourFindings(const CompiledNet& net, const StateCounts& counts, const Behaviour& behaviour) {
    Findings findings = countFindings(net, counts);
    findings.data.add("live", behaviour.live).add("reversible", behaviour.reversible);
    findings.verdicts[0].explanation = findings.summary;
    addDeadMarkings(net, counts.deadlocks, behaviour, findings);
    addLiveness(net, behaviour, findings);
    addHomeStates(net, behaviour, findings);
    addPlaceBounds(net, counts, findings);
    return findings;
}

Findings behaviourFindings(const StateSpace& space) {
    return behaviourFindings(space.net(), space.graph().counts(), behaviourOf(space));
}

Result<Findings> conflictFindings(const StateSpace& space, const Job& job) {
    const CompiledNet& net = space.net();
    const auto conflicts = effectiveConflicts(space, job);
    if (!conflicts)
        return conflicts.errors();
    Table table{.id = "effective_conflicts",
                .title = msg("Effective conflicts"),
                .columns = {msg("Firing"), msg("Lowers the enabling of"), msg("Nearest marking")}};
    Data::List pairs;
    for (const EffectiveConflict& conflict : *conflicts) {
        const std::vector<std::string> names = namesAt(net.transitions, {conflict.actor, conflict.victim});
        Pointer pointer = pointerTo(space, conflict.state);
        pointer.elements = pointerAt(net.transitions, {conflict.actor, conflict.victim}).elements;
        table.rows.push_back({{Message(names[0]), Message(names[1]), markingText(net, pointer)}, pointer});
        pairs.push_back(Data::listOf(names));
    }
    return Findings{.tables = {std::move(table)}, .data = Data::Object{{"effective_conflicts", std::move(pairs)}}};
}

Message untimedCaveat(const CompiledNet& net) {
    const bool memoryless = std::ranges::all_of(net.transitions, [](const CompiledTransition& transition) {
        return transition.isImmediate() || transition.kind == TransitionKind::Exponential;
    });
    return memoryless || net.semantics != Semantics::Race
               ? Message()
               : msg("Timed transitions are taken to fire in any order, though their delays may rule some orders out.");
}

void appendFindings(Findings& findings, const Findings& more) {
    findings.verdicts.insert(findings.verdicts.end(), more.verdicts.begin(), more.verdicts.end());
    findings.tables.insert(findings.tables.end(), more.tables.begin(), more.tables.end());
    findings.warnings.insert(findings.warnings.end(), more.warnings.begin(), more.warnings.end());
    if (const auto* keys = std::get_if<Data::Object>(&more.data.value()))
        for (const auto& [key, value] : *keys)
            findings.data.add(key, value);
}

} // namespace tangible
