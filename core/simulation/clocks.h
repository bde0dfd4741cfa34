#pragma once

#include "core/net/compiled_net.h"
#include "core/support/random.h"

#include <limits>
#include <vector>

namespace tangible {

/// The clocks of a net's deterministic and general transitions: an event list with logarithmic operations.
class Clocks {
public:
    /// Times that differ by less than this share are equal, so that 0.1 + 0.2 ends together with 0.3.
    static constexpr double rounding = 0x1p-44;

    explicit Clocks(std::size_t transitions) : m_owners(transitions) {}

    [[nodiscard]] std::size_t size() const { return m_heap.size() + m_tied.size(); } ///< Those that run.
    [[nodiscard]] TokenCount running(TransitionIndex t) const { return m_owners[t].running; }
    /// When the first runs out; infinity if none runs.
    [[nodiscard]] double nextDue() const {
        if (!m_tied.empty())
            return m_tiedAt;
        return m_heap.empty() ? std::numeric_limits<double>::infinity() : m_heap.front().due;
    }

    void start(TransitionIndex t, double due);
    /// Drops the newest running clock.
    void drop(TransitionIndex t) { release(m_owners[t].newest); }
    /// Drops the running clock that is due first. Linear in the transition's clocks.
    void dropSoonest(TransitionIndex t);
    /// Makes the newest running clock stand still.
    void pause(TransitionIndex t, double now);
    /// Lets the oldest paused clock run on. False if there is none.
    bool resume(TransitionIndex t, double now);
    /// Uses up a clock that is due at `nextDue()`, each of them with the same chance, and gives its transition.
    TransitionIndex takeNext(Random& random);
    /// Counts time from `origin` on.
    void rebase(double origin);

    /// When each running clock of a transition is due, oldest first.
    [[nodiscard]] std::vector<double> dueTimes(TransitionIndex t) const;
    /// The time left on each paused clock, newest first.
    [[nodiscard]] const std::vector<double>& paused(TransitionIndex t) const { return m_owners[t].paused; }

private:
    static constexpr std::uint32_t none = UINT32_MAX;
    struct Clock {
        TransitionIndex transition = 0;
        std::uint32_t older = none;
        std::uint32_t newer = none;
        std::uint32_t position = 0; ///< In the heap, or among the tied ones.
        bool tied = false;
    };
    struct Owner {
        std::uint32_t newest = none;
        TokenCount running = 0;
        std::vector<double> paused{};
    };
    struct Event {
        double due = 0;
        std::uint32_t clock = 0;
    };

    [[nodiscard]] double dueOf(const Clock& clock) const { return clock.tied ? m_tiedAt : m_heap[clock.position].due; }
    void release(std::uint32_t id);
    void removeFromHeap(std::size_t position);
    void settle(std::size_t position, Event event);

    std::vector<Owner> m_owners;
    std::vector<Clock> m_clocks;
    std::vector<std::uint32_t> m_unused;
    std::vector<Event> m_heap;
    std::vector<std::uint32_t> m_tied; ///< Clocks that have run out together and wait for their turn.
    double m_tiedAt = 0;
};

} // namespace tangible
