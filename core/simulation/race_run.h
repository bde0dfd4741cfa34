#pragma once

#include "core/net/firing.h"
#include "core/simulation/branch.h"
#include "core/simulation/clocks.h"
#include "core/simulation/process.h"
#include "core/simulation/race_plan.h"
#include "core/simulation/rate_tree.h"

namespace tangible {

/// A `race` net in motion, one firing at a time. A firing costs the logarithm of the net's size for each transition
/// that it enables or disables. Exponential transitions need no clocks: the next of them is drawn by rate.
///
/// Time is counted from the last `collect`. Every delay keeps its digits, however short it is and however late.
class RaceRun {
public:
    enum class Event : std::uint8_t { Fired, TimeUp, Dead, Failed };

    /// `plan` must outlive it.
    RaceRun(const RacePlan& plan, const Marking& marking, const Random& random);

    /// Fires the next transition, or lets time pass up to `limit` if that comes first.
    Event step(double limit);
    /// The same up to the end that was last set.
    Event step();
    /// Sets the end at the stretch's time.
    void setEnd(const Stretch& stretch);
    /// Lists the ways to go on, with their probabilities. Returns the mean time until then.
    double listBranches(std::vector<Branch>& branches);
    /// Takes one of them, after a wait that is drawn on that condition.
    Event take(const Branch& branch);
    /// Replaces the newest running clock of a transition.
    void replaceClock(TransitionIndex transition, double delay);
    /// Fires an enabled transition after a wait in which no clock runs out. Its soonest clock is used up.
    Event force(TransitionIndex transition, double wait);
    /// Starts the clocks and finds the rates of a tangible marking, as `step` would. False on a fault.
    bool settle();
    /// Adds all that happened since the last call to `totals`, and makes the present time 0.
    void collect(Totals& totals);
    void reseed(const Random& random) { m_random = random; }

    [[nodiscard]] bool isVanishing() const { return m_topLevel > 0; }
    /// Never: `collect` may be called as seldom as is convenient.
    [[nodiscard]] bool needsCollecting() const { return false; }
    [[nodiscard]] double now() const { return m_beforeOrigin + m_now.rounded(); }
    [[nodiscard]] const Marking& marking() const { return m_marking; }
    [[nodiscard]] TransitionIndex lastFired() const { return m_lastFired; }
    [[nodiscard]] const Diagnostic& failure() const { return *m_failure; } ///< After `Event::Failed`.

    // These hold after `settle`.
    [[nodiscard]] bool isDead() const { return m_speeds[0].total() == 0 && m_clocks.size() == 0; }
    [[nodiscard]] double timeToNextClock() const { return m_clocks.nextInstant().since(m_now); }
    [[nodiscard]] const Clocks& clocks() const { return m_clocks; }
    [[nodiscard]] const RateTree& rates() const { return m_speeds[0]; } ///< By the plan's slots.
    [[nodiscard]] double termValue(std::size_t term) const { return m_termValues[term]; }

private:
    /// The integral of something that changes in steps, up to its last change.
    struct Integral {
        double area = 0;
        Instant since{};
        void extend(double value, Instant now) {
            area += value * now.since(since);
            since = now;
        }
    };

    [[nodiscard]] TransitionIndex chooseImmediate();
    void listCandidates();
    void wait(double time);
    void makeRoomFor(double delay);
    void moveOrigin();
    Event fireChosen(TransitionIndex t);
    void fireVariableArcs(TransitionIndex t);
    void setTokens(PlaceIndex place, TokenCount tokens);
    void setSpeed(TransitionIndex t, double speed);
    void markStale(std::uint32_t reader);
    void reviewAfterFiring();
    void reviewImmediate(TransitionIndex t);
    void reviewClocked(TransitionIndex t);
    void startClocks(TransitionIndex t);
    void updateTerm(std::uint32_t term);
    [[nodiscard]] TokenCount serversNeeded(TransitionIndex t);
    /// A concession that is a fault makes the run fail.
    [[nodiscard]] bool isGranted(TransitionIndex t, const Concession& found);
    void failAt(TransitionIndex t, const Concession& fault);
    void fail(Diagnostic diagnostic);

    const RacePlan* m_plan;
    Random m_random;
    Marking m_marking;
    Marking m_scratch;
    // The origin of time moves up to the present at each `collect`, and before a delay that would lose its digits.
    Instant m_now;
    Instant m_end{std::numeric_limits<double>::infinity()};
    double m_endTolerance = 0;
    Instant m_origin;          ///< From the start of the run.
    double m_beforeOrigin = 0; ///< The time between the last `collect` and the origin.
    TransitionIndex m_lastFired = 0;
    std::optional<Diagnostic> m_failure;

    std::vector<RateTree> m_speeds;          ///< For each level.
    std::vector<std::uint64_t> m_busyLevels; ///< A bit for each immediate level in which something has concession.
    std::uint32_t m_topLevel = 0;            ///< The highest of those; 0 if there is none.
    std::vector<std::int32_t> m_unmet;       ///< For each plain or counted transition, its thresholds that are not met.
    std::vector<TransitionIndex> m_toggled;  ///< Those that this firing may have enabled or disabled.
    std::size_t m_toggledCount = 0;
    std::vector<TransitionIndex> m_faulty; ///< Immediate transitions whose fault a higher level hides so far.
    std::vector<EnabledTransition> m_candidates;

    std::vector<std::uint8_t> m_staleness;  ///< For each reader, a bit for each of the next two lists that it is in.
    std::vector<std::uint32_t> m_urgent;    ///< To review after this firing: immediate and clocked transitions.
    std::vector<std::uint32_t> m_postponed; ///< To review once the marking is tangible.

    Clocks m_clocks;
    std::vector<TokenCount> m_busyServers;     ///< Of each clocked transition.
    std::vector<TransitionIndex> m_resampling; ///< Those with that policy whose clocks run.

    std::vector<std::uint64_t> m_firings;
    std::vector<Integral> m_tokenIntegrals;
    std::vector<Integral> m_termIntegrals;
    std::vector<double> m_termValues;
};

} // namespace tangible
