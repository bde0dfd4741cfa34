#include "core/semantics/timed/named_steps.h"

#include <algorithm>
#include <map>

namespace tangible {
namespace {

constexpr std::size_t mostSetsMatched = 50'000;

std::size_t sizeOf(std::span<const Firings> firings) {
    std::size_t size = 0;
    for (const Firings& each : firings)
        size += static_cast<std::size_t>(each.count);
    return size;
}

/// How many of the first names the set has room for.
std::size_t namesMatched(const StartSet& set, std::span<const TransitionIndex> names) {
    std::map<TransitionIndex, TokenCount> used;
    std::size_t matched = 0;
    while (matched < names.size() && ++used[names[matched]] <= set.countOf(names[matched]))
        ++matched;
    return matched;
}

Result<StartSet> startSetNamed(TimedStepper& stepper, const TimedPosition& position,
                               std::span<const TransitionIndex> names) {
    const CompiledNet& net = stepper.net().compiled();
    const CompiledTransition& first = net.transitions[names.front()];
    const auto offer = stepper.offer(position, mostSetsMatched);
    if (!offer)
        return offer.errors();
    const StartSet* whole = nullptr;
    const StartSet* nearest = nullptr;
    std::size_t mostMatched = 0;
    for (const StartSet& set : offer->sets) {
        const std::size_t matched = namesMatched(set, names);
        if (matched == sizeOf(set.firings) && (!whole || matched > sizeOf(whole->firings)))
            whole = &set;
        if (matched > mostMatched) {
            mostMatched = matched;
            nearest = &set;
        }
    }
    if (whole)
        return *whole;
    if (offer->total > static_cast<double>(offer->sets.size()))
        return Diagnostic{Status::LimitReached,
                          msg("Firings can start in %1 ways here, and the one named is not among the %2 likeliest.",
                              offer->total, offer->sets.size())};
    if (!nearest)
        return badInput(msg("'%1' cannot start. %2", first.name, stepper.whyNotEnabled(position, names.front())),
                        first.id);
    return badInput(msg("Whatever can start does so at once, so the firings from '%1' on must form a whole start set. "
                        "The nearest is: %2.",
                        first.name, describeFirings(net, nearest->firings)),
                    first.id);
}

} // namespace

Result<TimedStep> stepNamed(TimedStepper& stepper, const TimedPosition& position,
                            std::span<const TransitionIndex> names) {
    const CompiledTransition& first = stepper.net().compiled().transitions[names.front()];
    const auto phase = stepper.phase(position);
    if (!phase)
        return phase.errors();
    if (*phase == TimedPhase::Dead)
        return badInput(msg("'%1' cannot start. %2", first.name, stepper.whyNotEnabled(position, names.front())),
                        first.id);
    TimedStep step{*phase};
    if (*phase != TimedPhase::End) {
        auto set = startSetNamed(stepper, position, names);
        if (!set)
            return set.errors();
        step.started = std::move(*set);
        return step;
    }
    const std::vector<Firings>& firings = position.state.firings;
    const auto named = std::ranges::find(firings, names.front(), &Firings::transition);
    if (stepper.net().semantics() == Semantics::MTimed && named == firings.end())
        return badInput(msg("A firing must end next, and '%1' has none in progress. In progress: %2.", first.name,
                            describeFirings(stepper.net().compiled(), firings)),
                        first.id);
    stepper.describeEnd(position, static_cast<std::size_t>(named - firings.begin()), step);
    return step;
}

std::span<const Firings> namedFirings(Semantics semantics, const TimedStep& step) {
    return step.phase == TimedPhase::End && semantics == Semantics::MTimed ? step.ended : step.started.firings;
}

std::size_t countNames(Semantics semantics, const TimedStep& step) {
    return sizeOf(namedFirings(semantics, step));
}

} // namespace tangible
