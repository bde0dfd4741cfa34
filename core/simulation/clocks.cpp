#include "core/simulation/clocks.h"

#include <algorithm>

namespace tangible {

void Clocks::start(TransitionIndex t, double due) {
    if (m_unused.empty()) {
        m_unused.push_back(static_cast<std::uint32_t>(m_clocks.size()));
        m_clocks.emplace_back();
    }
    const std::uint32_t id = m_unused.back();
    m_unused.pop_back();
    Owner& owner = m_owners[t];
    m_clocks[id] = {.transition = t, .older = owner.newest};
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
        if (dueOf(m_clocks[id]) <= dueOf(m_clocks[soonest]))
            soonest = id;
    release(soonest);
}

void Clocks::pause(TransitionIndex t, double now) {
    Owner& owner = m_owners[t];
    owner.paused.push_back(std::max(0.0, dueOf(m_clocks[owner.newest]) - now));
    release(owner.newest);
}

bool Clocks::resume(TransitionIndex t, double now) {
    std::vector<double>& paused = m_owners[t].paused;
    if (paused.empty())
        return false;
    start(t, now + paused.back());
    paused.pop_back();
    return true;
}

TransitionIndex Clocks::takeNext(Random& random) {
    m_tiedAt = nextDue();
    while (!m_heap.empty() && m_heap.front().due <= m_tiedAt * (1 + rounding)) {
        const std::uint32_t id = m_heap.front().clock;
        removeFromHeap(0);
        m_clocks[id].tied = true;
        m_clocks[id].position = static_cast<std::uint32_t>(m_tied.size());
        m_tied.push_back(id);
    }
    const std::uint32_t chosen = m_tied[m_tied.size() == 1 ? 0 : random.below(m_tied.size())];
    release(chosen);
    return m_clocks[chosen].transition;
}

void Clocks::rebase(double origin) {
    for (Event& event : m_heap)
        event.due = event.due <= origin * (1 + rounding) ? 0 : event.due - origin;
    m_tiedAt = 0;
}

std::vector<double> Clocks::dueTimes(TransitionIndex t) const {
    std::vector<double> times;
    for (std::uint32_t id = m_owners[t].newest; id != none; id = m_clocks[id].older)
        times.push_back(dueOf(m_clocks[id]));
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
    for (; position > 0 && event.due < m_heap[(position - 1) / 2].due; position = (position - 1) / 2)
        put(position, m_heap[(position - 1) / 2]);
    for (std::size_t child = 2 * position + 1; child < m_heap.size(); position = child, child = 2 * child + 1) {
        child += child + 1 < m_heap.size() && m_heap[child + 1].due < m_heap[child].due ? 1 : 0;
        if (m_heap[child].due >= event.due)
            break;
        put(position, m_heap[child]);
    }
    put(position, event);
}

} // namespace tangible
