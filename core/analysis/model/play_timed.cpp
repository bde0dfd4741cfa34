#include "core/analysis/model/play_timed.h"

#include "core/semantics/timed/named_steps.h"

namespace tangible {
namespace {

constexpr std::size_t mostSetsListed = 100;

void addFiringsInProgress(const TimedNet& timed, const TimedState& state, Findings& findings) {
    const bool rates = timed.semantics() == Semantics::MTimed;
    Table table{.id = "in_progress",
                .title = msg("Firings in progress"),
                .columns = {msg("Transition"), msg("Firings"), rates ? msg("Rate") : msg("Time left")}};
    Data list = Data::List();
    for (const Firings& firings : state.firings) {
        const CompiledTransition& transition = timed.compiled().transitions[firings.transition];
        const double figure = rates ? timed.durations().rateOf(firings) : timed.durations().timeOf(firings.clock);
        table.rows.push_back({{Message(transition.name), std::int64_t{firings.count}, figure}, {{transition.id}}});
        list.append(Data::Object{
            {"transition", transition.name}, {"count", firings.count}, {rates ? "rate" : "remaining", figure}});
    }
    findings.data.add("in_progress", list);
    if (!table.rows.empty())
        findings.tables.push_back(std::move(table));
}

void addStartOffer(const CompiledNet& net, const StartOffer& offer, Findings& findings) {
    Table table{.id = "start_sets",
                .title = msg("What can start next"),
                .columns = {msg("Start together"), msg("Probability")}};
    Data list = Data::List();
    for (const StartSet& set : offer.sets) {
        Row row{{describeFirings(net, set.firings), set.probability}};
        Data starts = Data::Object();
        for (const Firings& firings : set.firings) {
            const CompiledTransition& transition = net.transitions[firings.transition];
            if (starts.find(transition.name))
                continue;
            starts.add(transition.name, set.countOf(firings.transition));
            row.pointer.elements.emplace_back(transition.id);
        }
        table.rows.push_back(std::move(row));
        list.append(Data::Object{{"starts", starts}, {"probability", set.probability}});
    }
    if (offer.total > static_cast<double>(offer.sets.size()))
        table.note = msg("These are the %1 likeliest of %2 start sets.", offer.sets.size(), offer.total);
    findings.data.add("start_sets", list);
    if (!table.rows.empty())
        findings.tables.push_back(std::move(table));
}

Result<Findings> describeTimedPosition(TimedStepper& stepper, const TimedPosition& position, double time) {
    const CompiledNet& net = stepper.net().compiled();
    const auto enabled = stepper.enabled(position);
    const auto offer = enabled ? stepper.offer(position, mostSetsListed) : enabled.errors();
    if (!offer)
        return offer.errors();
    Findings findings{.title = msg("Token game")};
    addMarkingTable(net, position.state.marking, findings);
    Data names = Data::List();
    for (const TransitionIndex t : *enabled)
        names.append(net.transitions[t].name);
    findings.data.add("enabled", names).add("vanishing", !enabled->empty());
    addFiringsInProgress(stepper.net(), position.state, findings);
    addStartOffer(net, *offer, findings);
    findings.summary = !enabled->empty()                ? msg("Firings start next.")
                       : position.state.firings.empty() ? msg("The state is dead: nothing can start or end.")
                                                        : msg("One of the firings in progress ends next.");
    if (net.semantics != Semantics::MTimed) {
        findings.data.add("time", time);
        findings.summary = msg("Time: %1. %2", time, findings.summary);
    }
    return findings;
}

} // namespace

void addMarkingTable(const CompiledNet& net, const Marking& marking, Findings& findings) {
    Table tokens{.id = "marking", .title = msg("Marking"), .columns = {msg("Place"), msg("Tokens")}};
    Data tokenData = Data::Object();
    for (std::size_t p = 0; p < net.places.size(); ++p) {
        tokens.rows.push_back({.cells = {Message(net.places[p].name), std::int64_t{marking[p]}},
                               .pointer = {.elements = {net.places[p].id}}});
        tokenData.add(net.places[p].name, marking[p]);
    }
    findings.tables.push_back(std::move(tokens));
    findings.data.add("marking", tokenData);
}

Result<Findings> playTimed(const CompiledNet& net, const std::vector<TransitionIndex>& names, const Job& job) {
    const auto timed = TimedNet::make(net);
    if (!timed)
        return timed.errors();
    TimedStepper stepper(*timed, {job});
    TimedPosition position = stepper.initial();
    double time = 0;
    for (std::size_t used = 0;;) {
        const auto phase = stepper.phase(position);
        if (!phase)
            return phase.errors();
        TimedStep step;
        if (*phase == TimedPhase::End && net.semantics != Semantics::MTimed) {
            stepper.describeEnd(position, 0, step);
        } else if (used == names.size()) {
            return describeTimedPosition(stepper, position, time);
        } else if (auto named = stepNamed(stepper, position, std::span(names).subspan(used))) {
            step = std::move(*named);
        } else {
            Diagnostic why = named.error();
            why.message = msg("The sequence stops at number %1. %2", used + 1, why.message);
            return why;
        }
        if (const auto taken = stepper.take(step, position); !taken)
            return taken.errors();
        used += countNames(net.semantics, step);
        time += step.stay;
    }
}

} // namespace tangible
