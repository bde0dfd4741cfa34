#include "core/semantics/timed/timeless.h"

#include "core/semantics/timed/immediate_rounds.h"

#include <set>
#include <tuple>

namespace tangible {
namespace {

struct ByPosition {
    bool operator()(const TimedPosition& a, const TimedPosition& b) const {
        return std::tie(a.settled, a.state.marking, a.state.firings) <
               std::tie(b.settled, b.state.marking, b.state.firings);
    }
};

/// Every step from the position, or none unless they can be listed and all take no time.
std::vector<TimedStep> timelessSteps(TimedStepper& stepper, const TimedPosition& position, std::size_t most) {
    const auto phase = stepper.phase(position);
    if (!phase || *phase == TimedPhase::Dead)
        return {};
    std::vector<TimedStep> steps;
    if (*phase == TimedPhase::End) {
        if (stepper.net().semantics() != Semantics::MTimed && position.state.nextEnd().ticks == 0)
            stepper.describeEnd(position, 0, steps.emplace_back());
    } else if (auto offer = stepper.offer(position, most); offer && offer->total <= static_cast<double>(most)) {
        for (StartSet& set : offer->sets)
            steps.push_back({*phase, std::move(set)});
    }
    return steps;
}

} // namespace

std::optional<Diagnostic> proveTimeStops(TimedStepper& stepper, const TimedPosition& from, std::size_t effort) {
    std::set<TimedPosition, ByPosition> seen{from};
    std::vector<const TimedPosition*> found{&*seen.begin()};
    std::set<TransitionIndex> starting;
    for (std::size_t next = 0; next < found.size(); ++next) {
        const std::vector<TimedStep> steps = timelessSteps(stepper, *found[next], effort);
        if (steps.empty() || found.size() > effort)
            return std::nullopt;
        for (const TimedStep& step : steps) {
            TimedPosition position = *found[next];
            if (!stepper.take(step, position))
                return std::nullopt;
            for (const Firings& firings : step.started.firings)
                starting.insert(firings.transition);
            if (const auto [at, isNew] = seen.insert(std::move(position)); isNew)
                found.push_back(&*at);
        }
    }
    return timeStops(stepper.net().compiled(), {starting.begin(), starting.end()}, from.state.marking);
}

} // namespace tangible
