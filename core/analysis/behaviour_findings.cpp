#include "core/analysis/behaviour_findings.h"

#include "core/analysis/node_lists.h"

#include <algorithm>

namespace tangible {
namespace {

Pointer pointerTo(const StateSpace& space, StateIndex state) {
    return {.marking = space.graph().marking(state), .trace = space.traceTo(state)};
}

Message markingText(const StateSpace& space, StateIndex state) {
    return describeMarking(space.net(), space.graph().marking(state).data());
}

void addDeadMarkings(const StateSpace& space, Findings& findings) {
    constexpr std::size_t mostListed = 1000;
    constexpr std::size_t mostFirings = 1'000'000;
    const CompiledNet& net = space.net();
    const std::uint64_t count = space.graph().counts().deadlocks;
    Table table{.id = "dead_markings",
                .title = msg("Dead markings: %1", count),
                .columns = {msg("Marking"), msg("Firings"), msg("A shortest trace")}};
    Data::List list;
    std::size_t firings = 0;
    for (StateIndex state = 0; list.size() < std::min<std::uint64_t>(count, mostListed) && firings < mostFirings;
         ++state) {
        if (!space.isDead(state))
            continue;
        const Pointer pointer = pointerTo(space, state);
        const std::optional<Trace>& trace = pointer.trace;
        firings += trace ? trace->size() : 0;
        table.rows.push_back({{markingText(space, state), trace ? Cell(std::ssize(*trace)) : Cell(),
                               trace ? Cell(describeTrace(net, *trace)) : Cell()},
                              pointer});
        list.emplace_back(Data::Object{{"marking", markingData(net, space.graph().marking(state))},
                                       {"trace", trace ? Data::listOf(traceNames(net, *trace)) : Data()}});
    }
    if (list.size() < count)
        table.note = msg("Only the nearest %1 are listed.", list.size());
    findings.data.add("dead_markings", std::move(list));
    if (count == 0) {
        findings.verdicts.push_back({msg("Free of deadlock"), Answer::Yes});
        return;
    }
    findings.verdicts.push_back(
        {msg("Free of deadlock"), Answer::No,
         msg("Dead markings: %1. The nearest is (%2).", count, std::get<Message>(table.rows[0].cells[0])),
         table.rows[0].pointer});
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

void addLiveness(const StateSpace& space, const Recurrence& recurrence, Findings& findings) {
    const CompiledNet& net = space.net();
    Table table{.id = "liveness", .title = msg("Liveness"), .columns = {msg("Transition"), msg("Liveness")}};
    if (!recurrence.live)
        table.columns.push_back(msg("Lost for good in"));
    Data::Object levels;
    std::vector<TransitionIndex> dead;
    std::vector<TransitionIndex> notLive;
    const std::vector<TransitionBehaviour> all = transitionBehaviour(space, recurrence);
    for (TransitionIndex t = 0; t < all.size(); ++t) {
        const auto [keyword, words] = livenessWords(all[t].liveness);
        const std::optional<StateIndex> lostAt = all[t].liveness == Liveness::Dead ? std::nullopt : all[t].lostAt;
        Row row{{Message(net.transitions[t].name), words}, lostAt ? pointerTo(space, *lostAt) : Pointer()};
        row.pointer.elements = {net.transitions[t].id};
        if (!recurrence.live)
            row.cells.push_back(lostAt ? Cell(markingText(space, *lostAt)) : Cell());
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
        {msg("Live"), toAnswer(recurrence.live),
         notLive.empty() ? Message() : msg("Not live: %1.", shortNameList(net.transitions, notLive)),
         pointerAt(net.transitions, notLive)});
    findings.verdicts.push_back({msg("Every transition can fire"), toAnswer(dead.empty()),
                                 dead.empty() ? Message() : msg("Dead: %1.", shortNameList(net.transitions, dead)),
                                 pointerAt(net.transitions, dead)});
    findings.tables.push_back(std::move(table));
}

void addHomeStates(const StateSpace& space, const Recurrence& recurrence, Findings& findings) {
    const std::vector<std::uint32_t>& componentOf = recurrence.components.of;
    const auto isTerminal = [&](std::uint32_t component) {
        return static_cast<bool>(recurrence.isTerminal[component]);
    };
    Verdict reversible{msg("Reversible"), toAnswer(recurrence.reversible())};
    Verdict home{msg("Has a home state"), toAnswer(recurrence.terminalCount == 1)};
    const std::int64_t count = recurrence.terminalCount == 1 ? std::ranges::count_if(componentOf, isTerminal) : 0;
    if (recurrence.reversible()) {
        home.explanation = msg("Every marking can be reached from every other.");
    } else {
        const auto away = static_cast<StateIndex>(
            std::ranges::find_if(componentOf, [&](std::uint32_t own) { return own != componentOf[0]; }) -
            componentOf.begin());
        reversible.explanation = msg("There is no way back to the start from (%1).", markingText(space, away));
        reversible.pointer = pointerTo(space, away);
        const auto first = static_cast<StateIndex>(std::ranges::find_if(componentOf, isTerminal) - componentOf.begin());
        home.explanation = count > 0 ? msg("Home states: %1. The nearest is (%2).", count, markingText(space, first))
                                     : msg("Sets of markings that are never left: %1.", recurrence.terminalCount);
        home.pointer = count > 0 ? pointerTo(space, first) : Pointer();
    }
    findings.data.add("home_states", count).add("terminal_components", recurrence.terminalCount);
    findings.verdicts.push_back(std::move(reversible));
    findings.verdicts.push_back(std::move(home));
}

void addPlaceBounds(const StateSpace& space, Findings& findings) {
    Table table{.id = "place_bounds", .title = msg("Place bounds"), .columns = {msg("Place"), msg("Most tokens")}};
    Data::Object bounds;
    for (std::size_t p = 0; p < space.net().places.size(); ++p) {
        const CompiledPlace& place = space.net().places[p];
        const std::int64_t bound = space.graph().counts().placeBounds[p];
        table.rows.push_back({{Message(place.name), bound}, {{place.id}}});
        bounds.emplace_back(place.name, bound);
    }
    findings.data.add("place_bounds", std::move(bounds));
    findings.tables.push_back(std::move(table));
}

} // namespace

Findings countFindings(const CompiledNet& net, const StateCounts& counts) {
    Findings findings{.title = msg("State space"), .method = untimedCaveat(net)};
    Table table{.id = "counts", .title = msg("Counts"), .columns = {msg("Quantity"), msg("Count")}};
    const auto add = [&](const char* key, const Message& title, auto count) {
        findings.data.add(key, count);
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

Findings behaviourFindings(const StateSpace& space) {
    Findings findings = countFindings(space.net(), space.graph().counts());
    const Recurrence recurrence = analyseRecurrence(space.graph(), space.net().transitions.size());
    findings.data.add("live", recurrence.live).add("reversible", recurrence.reversible());
    findings.verdicts[0].explanation = findings.summary;
    addDeadMarkings(space, findings);
    addLiveness(space, recurrence, findings);
    addHomeStates(space, recurrence, findings);
    addPlaceBounds(space, findings);
    return findings;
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
        table.rows.push_back({{Message(names[0]), Message(names[1]), markingText(space, conflict.state)}, pointer});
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
