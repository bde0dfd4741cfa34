#include "core/simulation/timeless.h"

#include "core/support/text.h"

#include <set>

namespace tangible {
namespace {

enum class WayOut : std::uint8_t { Found, None, Unknown };

/// Searches the markings that immediate firings lead to for a tangible one.
WayOut findWayOut(const CompiledNet& net, const Marking& from, std::set<TransitionIndex>& firing) {
    const std::size_t mostMarkings = 2'000'000 / (100 + net.places.size() + net.transitions.size());
    Enabler enabler(net);
    std::set<Marking> seen{from};
    std::vector<const Marking*> queue{&*seen.begin()};
    for (std::size_t next = 0; next < queue.size(); ++next) {
        if (queue.size() > mostMarkings || enabler.examine(queue[next]->data()))
            return WayOut::Unknown;
        if (!enabler.isVanishing())
            return WayOut::Found;
        for (const EnabledTransition& enabled : enabler.enabled()) {
            if (enabled.subclass != 0)
                continue;
            firing.insert(enabled.transition);
            if (const auto [marking, isNew] = seen.insert(fired(net, enabled.transition, *queue[next])); isNew)
                queue.push_back(&*marking);
        }
    }
    return WayOut::None;
}

/// The transitions that a copy of the run fires next, and whether any of them is timed.
bool recordFirings(const CompiledNet& net, RaceRun run, std::set<TransitionIndex>& firing) {
    for (int i = 0; i < 1000 && run.step(run.now()) == RaceRun::Event::Fired; ++i)
        firing.insert(run.lastFired());
    return std::any_of(firing.begin(), firing.end(),
                       [&](TransitionIndex t) { return !net.transitions[t].isImmediate(); });
}

} // namespace

std::optional<Diagnostic> TimelessWatch::examine(const RaceRun& run, const Job& job) {
    if (auto interruption = job.interruption())
        return interruption;
    if (!std::has_single_bit(m_streak))
        return std::nullopt;
    std::set<TransitionIndex> firing;
    const WayOut wayOut =
        recordFirings(m_net, run, firing) ? WayOut::Unknown : findWayOut(m_net, run.marking(), firing);
    const std::uint64_t patience = std::uint64_t{1} << (wayOut == WayOut::Found ? 28U : 24U);
    if (wayOut != WayOut::None && m_streak < patience)
        return std::nullopt;

    Diagnostic trap{Status::NotApplicable};
    std::vector<std::string> names;
    for (const TransitionIndex t : firing) {
        names.push_back("'" + m_net.transitions[t].name + "'");
        trap.elements.emplace_back(m_net.transitions[t].id);
    }
    const std::string listed = abbreviated(join(names, ", "), 400);
    const Message where = describeMarking(m_net, run.marking().data());
    trap.message =
        wayOut == WayOut::None
            ? msg("Time stops in a timeless trap: from the marking (%1), these immediate transitions fire "
                  "for ever: %2. Make one of them timed, or give the loop a way out.",
                  where, listed)
            : msg("Time seems to have stopped in a timeless trap: none passed in %1 firings of %2, up to the "
                  "marking (%3). Give one of them a delay, or the loop a likelier way out.",
                  m_streak, listed, where);
    return trap;
}

} // namespace tangible
