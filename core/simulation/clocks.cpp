#include "core/simulation/clocks.h"

#include <algorithm>

namespace tangible {

void Clocks::insert(TransitionIndex t, Instant due, double tolerance) {
    if (m_unused.empty()) {
        m_unused.push_back(static_cast<std::uint32_t>(m_clocks.size()));
        m_clocks.emplace_back();
    }
    const std::uint32_t id = m_unused.back();
    m_unused.pop_back();
    Owner& owner = m_owners[t];
    m_clocks[id] = {.transition = t, .older = owner.newest, .tolerance = tolerance};
    if (owner.newest != none)
        m_clocks[owner.newest].newer = id;
    owner.newest = id;
    ++owner.running;
    m_heap.emplace_back();
    settle(m_heap.size() - 1, {due, id});
}

void Clocks::dropSoonest(TransitionIndex t) {
    std::uint32_t soonest = m_owners[t].newest;
    for (std::uint32_t id = soonest; id != none; id = m_clocks[id].older)
        if (dueOf(m_clocks[id]).since(dueOf(m_clocks[soonest])) <= 0)
            soonest = id;
    release(soonest);
}

void Clocks::pause(TransitionIndex t, Instant now) {
    Owner& owner = m_owners[t];
    const Clock& clock = m_clocks[owner.newest];
    const Instant left = dueOf(clock).since(now) > 0 ? dueOf(clock) - now : Instant();
    owner.paused.push_back(left.high);
    owner.details.push_back({left.low, clock.tolerance});
    release(owner.newest);
}

bool Clocks::resume(TransitionIndex t, Instant now) {
    Owner& owner = m_owners[t];
    if (owner.paused.empty())
        return false;
    insert(t, now + Instant{owner.paused.back(), owner.details.back().low}, owner.details.back().tolerance);
    owner.paused.pop_back();
    owner.details.pop_back();
    return true;
}

inline bool Clocks::tiesWithNext(const Event& event, Instant next, double tolerance) const {
    return event.due.since(next) <= std::max(tolerance, m_clocks[event.clock].tolerance);
}

inline void Clocks::gatherTies() {
    // A clock that started after others had run out is later than those, however long they were.
    const double tolerance = m_tied.empty() ? m_clocks[m_heap.front().clock].tolerance : 0;
    m_tiedAt = nextInstant();
    while (!m_heap.empty() && tiesWithNext(m_heap.front(), m_tiedAt, tolerance)) {
        const std::uint32_t id = m_heap.front().clock;
        removeFromHeap(0);
        m_clocks[id].tied = true;
        m_clocks[id].position = static_cast<std::uint32_t>(m_tied.size());
        m_tied.push_back(id);
    }
}

std::vector<TransitionIndex> Clocks::nextTransitions() const {
    std::vector<TransitionIndex> transitions;
    for (const std::uint32_t id : m_tied)
        transitions.push_back(m_clocks[id].transition);
    for (const Event& event : m_heap)
        if (tiesWithNext(event, nextInstant(), m_tied.empty() ? m_clocks[m_heap.front().clock].tolerance : 0))
            transitions.push_back(m_clocks[event.clock].transition);
    return transitions;
}

TransitionIndex Clocks::takeNext(Random& random) {
    gatherTies();
    const std::uint32_t chosen = m_tied[m_tied.size() == 1 ? 0 : random.below(m_tied.size())];
    release(chosen);
    return m_clocks[chosen].transition;
}

void Clocks::takeNextOf(TransitionIndex t) {
    gatherTies();
    dropSoonest(t);
}

void Clocks::rebase(Instant origin) {
    for (Event& event : m_heap)
        event.due = event.due.since(origin) > 0 ? event.due - origin : Instant();
    m_tiedAt = {};
}

std::vector<double> Clocks::dueTimes(TransitionIndex t) const {
    std::vector<double> times;
    for (std::uint32_t id = m_owners[t].newest; id != none; id = m_clocks[id].older)
        times.push_back(dueOf(m_clocks[id]).rounded());
    std::reverse(times.begin(), times.end());
    return times;
}

void Clocks::release(std::uint32_t id) {
    const Clock clock = m_clocks[id];
    Owner& owner = m_owners[clock.transition];
    (clock.newer == none ? owner.newest : m_clocks[clock.newer].older) = clock.older;
    if (clock.older != none)
        m_clocks[clock.older].newer = clock.newer;
    --owner.running;
    m_unused.push_back(id);
    if (!clock.tied)
        return removeFromHeap(clock.position);
    m_tied[clock.position] = m_tied.back();
    m_clocks[m_tied.back()].position = clock.position;
    m_tied.pop_back();
}

void Clocks::removeFromHeap(std::size_t position) {
    const Event last = m_heap.back();
    m_heap.pop_back();
    if (position < m_heap.size())
        settle(position, last);
}

/// Puts an event into the gap at `position`, or wherever above or below it belongs.
void Clocks::settle(std::size_t position, Event event) {
    const auto put = [this](std::size_t at, Event moved) {
        m_heap[at] = moved;
        m_clocks[moved.clock].position = static_cast<std::uint32_t>(at);
    };
    for (; position > 0 && event.due.since(m_heap[(position - 1) / 2].due) < 0; position = (position - 1) / 2)
        put(position, m_heap[(position - 1) / 2]);
    for (std::size_t child = 2 * position + 1; child < m_heap.size(); position = child, child = 2 * child + 1) {
        child += child + 1 < m_heap.size() && m_heap[child + 1].due.since(m_heap[child].due) < 0 ? 1 : 0;
        if (m_heap[child].due.since(event.due) >= 0)
            break;
        put(position, m_heap[child]);
    }
    put(position, event);
}

} // namespace tangible
