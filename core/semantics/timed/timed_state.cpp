#include "core/semantics/timed/timed_state.h"

#include <algorithm>
#include <numeric>

namespace tangible {
namespace {

__extension__ using WideTicks = __int128;

bool comesBefore(const Firings& a, const Firings& b) {
    if (a.transition != b.transition)
        return a.transition < b.transition;
    return a.clock != b.clock ? a.clock < b.clock : a.outputs < b.outputs;
}

[[noreturn]] void refuseFiringCount() {
    throw TimedFault{{Status::LimitReached, msg("A transition would have more than the limit of %1 firings in "
                                                "progress. Limit its servers, or use smaller counts.",
                                                maxTokens)}};
}

} // namespace

bool FiringClock::isBelow(const FiringClock& other) const {
    return WideTicks{ticks} * other.per < WideTicks{other.ticks} * per;
}

std::optional<FiringClock> FiringClock::minus(const FiringClock& span) const {
    if (per == 1 && span.per == 1)
        return FiringClock{ticks - span.ticks};
    // Knuth, The Art of Computer Programming, 4.5.1: only the shared factor of the denominators can cancel.
    const std::int64_t shared = std::gcd(per, span.per);
    WideTicks top = WideTicks{ticks} * (span.per / shared) - WideTicks{span.ticks} * (per / shared);
    if (top == 0)
        return FiringClock{};
    const std::int64_t cancelled = std::gcd(static_cast<std::int64_t>(top % shared), shared);
    top /= cancelled;
    const WideTicks bottom = WideTicks{per / shared} * (span.per / cancelled);
    if (std::max(top, bottom) >= WideTicks{1} << bits)
        return std::nullopt;
    return FiringClock{static_cast<std::int64_t>(top), static_cast<std::int64_t>(bottom)};
}

bool Firings::operator<(const Firings& other) const {
    return comesBefore(*this, other) || (!comesBefore(other, *this) && count < other.count);
}

void addFirings(std::vector<Firings>& list, const Firings& firings) {
    auto at = list.end();
    while (at != list.begin() && comesBefore(firings, *(at - 1)))
        --at;
    if (at == list.begin() || comesBefore(*(at - 1), firings))
        list.insert(at, firings);
    else if ((at - 1)->count > maxTokens - firings.count)
        refuseFiringCount();
    else
        (at - 1)->count += firings.count;
}

TokenCount countFirings(const std::vector<Firings>& list, TransitionIndex transition) {
    auto at = std::partition_point(list.begin(), list.end(),
                                   [transition](const Firings& f) { return f.transition < transition; });
    std::int64_t count = 0;
    for (; at != list.end() && at->transition == transition; ++at)
        count += at->count;
    return static_cast<TokenCount>(std::min<std::int64_t>(count, maxTokens));
}

void StartSet::clear() {
    probability = 1;
    firings.clear();
    taken.clear();
}

void StartSet::take(PlaceIndex place, TokenCount tokens) {
    if (tokens == 0)
        return;
    const auto at =
        std::partition_point(taken.begin(), taken.end(), [place](const PlaceTokens& t) { return t.place < place; });
    if (at != taken.end() && at->place == place)
        at->tokens += tokens;
    else
        taken.insert(at, {place, tokens});
}

void StartSet::join(const StartSet& other) {
    probability *= other.probability;
    for (const Firings& each : other.firings)
        addFirings(firings, each);
    for (const PlaceTokens& each : other.taken)
        take(each.place, each.tokens);
}

TokenCount StartSet::countOf(TransitionIndex transition) const {
    return countFirings(firings, transition);
}

void TimedState::start(const StartSet& set) {
    for (const PlaceTokens& each : set.taken)
        marking[each.place] -= each.tokens;
    for (const Firings& each : set.firings)
        addFirings(firings, each);
}

FiringClock TimedState::nextEnd() const {
    FiringClock least = firings.front().clock;
    for (const Firings& each : firings)
        least = std::min(least, each.clock);
    return least;
}

} // namespace tangible
