#pragma once

#include "core/net/compiled_net.h"
#include "core/simulation/instant.h"
#include "core/support/random.h"

#include <limits>
#include <vector>

namespace tangible {

/// The clocks of a net's deterministic and general transitions: an event list with logarithmic operations.
class Clocks {
public:
    /// Clocks run out together if they differ by less than this share of the longer delay, which is all that a
    /// computed delay can promise. How late in the run they started plays no part.
    static constexpr double rounding = 0x1p-49;

    explicit Clocks(std::size_t transitions) : m_owners(transitions) {}

    [[nodiscard]] std::size_t size() const { return m_heap.size() + m_tied.size(); } ///< Those that run.
    [[nodiscard]] TokenCount running(TransitionIndex t) const { return m_owners[t].running; }
    /// When the first runs out; infinity if none runs.
    [[nodiscard]] Instant nextInstant() const {
        if (!m_tied.empty())
            return m_tiedAt;
        return m_heap.empty() ? Instant{std::numeric_limits<double>::infinity()} : m_heap.front().due;
    }
    [[nodiscard]] double nextDue() const { return nextInstant().rounded(); }
    /// The transition of each clock that runs out then. Linear in the clocks.
    [[nodiscard]] std::vector<TransitionIndex> nextTransitions() const;

    void start(TransitionIndex t, Instant now, Instant delay) { insert(t, now + delay, rounding * delay.high); }
    void start(TransitionIndex t, double due) { start(t, {}, {due}); }
    /// Drops the newest running clock.
    void drop(TransitionIndex t) { release(m_owners[t].newest); }
    /// Drops the running clock that is due first. Linear in the transition's clocks.
    void dropSoonest(TransitionIndex t);
    /// Makes the newest running clock stand still.
    void pause(TransitionIndex t, Instant now);
    void pause(TransitionIndex t, double now) { pause(t, Instant{now}); }
    /// Lets the oldest paused clock run on. False if there is none.
    bool resume(TransitionIndex t, Instant now);
    bool resume(TransitionIndex t, double now) { return resume(t, Instant{now}); }
    /// Uses up a clock that is due at `nextDue()`, each of them with the same chance, and gives its transition.
    TransitionIndex takeNext(Random& random);
    /// Uses up such a clock of one of the `nextTransitions()`.
    void takeNextOf(TransitionIndex t);
    /// Counts time from `origin` on.
    void rebase(Instant origin);
    void rebase(double origin) { rebase(Instant{origin}); }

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
        double tolerance = 0;
    };
    /// What a paused clock keeps besides the time left.
    struct PausedDetail {
        double low = 0;
        double tolerance = 0;
    };
    struct Owner {
        std::uint32_t newest = none;
        TokenCount running = 0;
        std::vector<double> paused{};
        std::vector<PausedDetail> details{};
    };
    struct Event {
        Instant due{};
        std::uint32_t clock = 0;
    };

    [[nodiscard]] Instant dueOf(const Clock& clock) const { return clock.tied ? m_tiedAt : m_heap[clock.position].due; }
    [[nodiscard]] bool tiesWithNext(const Event& event, Instant next, double tolerance) const;
    void gatherTies();
    void insert(TransitionIndex t, Instant due, double tolerance);
    void release(std::uint32_t id);
    void removeFromHeap(std::size_t position);
    void settle(std::size_t position, Event event);

    std::vector<Owner> m_owners;
    std::vector<Clock> m_clocks;
    std::vector<std::uint32_t> m_unused;
    std::vector<Event> m_heap;
    std::vector<std::uint32_t> m_tied; ///< Clocks that have run out together and wait for their turn.
    Instant m_tiedAt;
};

} // namespace tangible
