#include "core/simulation/timed_process.h"

#include "core/semantics/timed/timeless.h"
#include "core/simulation/clocks.h"
#include "core/simulation/steerable_process.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace tangible {
namespace {

class TimedProcess final : public SteerableProcess {
public:
    explicit TimedProcess(const std::shared_ptr<const TimedNet>& net)
        : m_timed(net), m_net(net->compiled()), m_columns(m_net), m_stepper(net) {}

    void restart(const Random& random) override {
        m_random = random;
        m_position = m_stepper.initial();
        m_resting = false;
        m_now = {};
        forgetArrival();
    }

    std::optional<Diagnostic> advance(Stretch stretch, Totals& totals, const Job& job) override {
        // Clocks are exact, but the end of the stretch is a double: 0.1 + 0.2 must count as due at 0.3.
        const bool absolute = stretch.until - m_now.high < stretch.time;
        const bool endless = !absolute && std::isinf(stretch.time);
        const double slack = Clocks::rounding * (absolute ? stretch.until : stretch.time);
        Instant timeLeft = absolute ? Instant{stretch.until} - m_now : Instant{stretch.time};
        for (std::uint64_t firings = 0; arrival() == Arrival::NotYet;) {
            if (!m_resting) {
                const auto made = settle(m_position, m_pending, 1, totals.sums, job);
                if (!made)
                    return made.error();
                firings += *made;
                totals.firings += *made;
                m_resting = true;
                m_left = {m_pending.stay};
            }
            if (firings >= stretch.firings || (isDead() && endless) || arrival() != Arrival::NotYet)
                break;
            const bool due = !isDead() && m_left.since(timeLeft) <= slack;
            const Instant span = due ? m_left : timeLeft.high > 0 ? timeLeft : Instant();
            if (auto fault = addState(span.high, totals.sums))
                return fault;
            totals.time += span.high;
            m_now = (m_now + span).normalised();
            if (!due) {
                m_left = m_left - span;
                break;
            }
            if (!endless)
                timeLeft = timeLeft - span;
            if (const auto taken = m_stepper.take(m_pending, m_position); !taken)
                return taken.error();
            m_resting = false;
        }
        return std::nullopt;
    }

    [[nodiscard]] bool isDead() const override { return m_resting && m_pending.phase == TimedPhase::Dead; }
    [[nodiscard]] const TokenCount* marking() const override { return m_position.state.marking.data(); }

    std::optional<Diagnostic> observe(std::vector<double>& sums, const Job& job) override {
        if (auto fault = addState(1, sums); fault || isDead() || m_net.semantics != Semantics::MTimed)
            return fault;
        // What starts after one end, drawn afresh, times the rate of ends.
        TimedPosition position = m_position;
        TimedStep step;
        auto ended = m_stepper.draw(position, m_uniform, step);
        if (ended)
            ended = m_stepper.take(step, position);
        const auto made =
            ended ? settle(position, step, m_stepper.totalRate(m_position.state), sums, job) : ended.errors();
        return made ? std::nullopt : std::optional(made.error());
    }

    [[nodiscard]] bool knowsRate(TransitionIndex /*transition*/) const override {
        return m_net.semantics == Semantics::MTimed;
    }

    [[nodiscard]] std::unique_ptr<SteerableProcess> fork(const Random& random) const override {
        auto copy = std::make_unique<TimedProcess>(m_timed);
        copy->m_random = random;
        copy->m_position = m_position;
        copy->m_choices = m_choices;
        return copy;
    }

    void readCounts(std::vector<TokenCount>& counts) const override {
        counts = m_position.state.marking;
        counts.resize(m_net.places.size() + m_net.transitions.size());
        for (const Firings& firings : m_position.state.firings)
            counts[m_net.places.size() + firings.transition] += firings.count;
    }

    [[nodiscard]] const std::vector<Branch>& branches() override {
        m_branches.clear();
        m_choices.clear();
        const auto phase = m_stepper.phase(m_position);
        if (phase && *phase == TimedPhase::End)
            listEnds();
        else if (phase && *phase != TimedPhase::Dead)
            listStarts(*phase);
        return m_branches;
    }

    [[nodiscard]] TokenCount changeBy(const Branch& branch, std::size_t count) const override {
        const auto countIn = [&](const TimedState& state) {
            return count < state.marking.size()
                       ? state.marking[count]
                       : countFirings(state.firings, static_cast<TransitionIndex>(count - state.marking.size()));
        };
        TimedPosition after = m_position;
        return m_stepper.take(m_choices[branch.choice], after) ? countIn(after.state) - countIn(m_position.state) : 0;
    }

    void take(const Branch& branch, Totals& totals) override {
        const TimedStep& step = m_choices[branch.choice];
        const bool isDrawn = step.phase == TimedPhase::End && m_net.semantics == Semantics::MTimed;
        const double stay = isDrawn ? m_random.exponential() / m_stepper.totalRate(m_position.state) : step.stay;
        if (stay > 0 && !addState(stay, totals.sums))
            totals.time += stay;
        for (const Firings& firings : step.started.firings) {
            totals.sums[firings.transition] += firings.count;
            totals.firings += static_cast<std::uint64_t>(firings.count);
        }
        if (TimedPosition after = m_position; m_stepper.take(step, after))
            m_position = std::move(after);
        m_resting = false;
    }

private:
    void listEnds() {
        const std::vector<Firings>& firings = m_position.state.firings;
        const bool race = m_net.semantics == Semantics::MTimed;
        const double total = race ? m_stepper.totalRate(m_position.state) : 0;
        for (std::size_t entry = 0; entry < (race ? firings.size() : 1); ++entry) {
            m_stepper.describeEnd(m_position, entry, m_choices.emplace_back());
            const double chance = race ? m_timed->durations().rateOf(firings[entry]) * firings[entry].count / total : 1;
            m_branches.push_back({m_choices.back().ended.front().transition, chance, entry});
        }
    }

    void listStarts(TimedPhase phase) {
        constexpr std::size_t mostSets = 32;
        auto offer = m_stepper.offer(m_position, mostSets);
        if (!offer)
            return;
        double total = 0;
        std::map<TransitionIndex, double> chances;
        for (const StartSet& set : offer->sets) {
            total += set.probability;
            for (const Firings& firings : set.firings)
                chances[firings.transition] += set.probability;
        }
        for (StartSet& set : offer->sets) {
            const auto rarest = std::ranges::min_element(set.firings, {},
                                                         [&](const Firings& each) { return chances[each.transition]; });
            m_branches.push_back(
                {rarest == set.firings.end() ? 0 : rarest->transition, set.probability / total, m_choices.size()});
            m_choices.push_back({phase, std::move(set)});
        }
    }

    /// Takes all steps that need no time, adding `weight` to the sums for each start, and leaves the step after them
    /// in `step`. Returns the number of starts.
    Result<std::uint64_t> settle(TimedPosition& position, TimedStep& step, double weight, std::vector<double>& sums,
                                 const Job& job) {
        std::uint64_t starts = 0;
        for (std::uint64_t steps = 1;; ++steps) {
            if (const auto drawn = m_stepper.draw(position, m_uniform, step); !drawn)
                return drawn.errors();
            const bool lasts = step.stay > 0 || m_net.semantics == Semantics::MTimed;
            const bool dead = step.phase == TimedPhase::Dead;
            const bool tangible = dead || (step.phase == TimedPhase::End && lasts);
            // Only under `gtpn` is there a state before the selection has been made.
            if (hasCondition() && (dead || step.phase == TimedPhase::End || m_net.semantics == Semantics::Gtpn))
                if (auto fault = checkCondition(m_net, {position.state.marking.data(), tangible, dead}))
                    return *fault;
            if (tangible || arrival() != Arrival::NotYet)
                return starts;
            for (const Firings& firings : step.started.firings) {
                sums[firings.transition] += weight * firings.count;
                starts += static_cast<std::uint64_t>(firings.count);
            }
            if (const auto taken = m_stepper.take(step, position); !taken)
                return taken.errors();
            if (auto fault = reviewTimelessRun(position, steps, job))
                return *fault;
        }
    }

    std::optional<Diagnostic> reviewTimelessRun(const TimedPosition& position, std::uint64_t steps, const Job& job) {
        constexpr std::uint64_t stepsBetweenChecks = 4096;
        constexpr std::uint64_t mostSteps = std::uint64_t{1} << 24U;
        constexpr std::uint64_t mostEffort = 50'000;
        if (steps % stepsBetweenChecks != 0)
            return std::nullopt;
        if (std::has_single_bit(steps))
            if (auto proof = proveTimeStops(m_stepper, position, std::min(steps / 16, mostEffort)))
                return proof;
        if (steps >= mostSteps)
            return Diagnostic{Status::NotApplicable,
                              msg("Time has not advanced for %1 steps, up to the marking (%2). Look for transitions "
                                  "that can fire without end in no time.",
                                  steps, describeMarking(m_net, position.state.marking.data()))};
        return job.interruption();
    }

    std::optional<Diagnostic> addState(double weight, std::vector<double>& sums) const {
        const TimedState& state = m_position.state;
        for (std::size_t p = 0; p < state.marking.size(); ++p)
            sums[m_columns.tokens + p] += weight * state.marking[p];
        for (const Firings& firings : state.firings)
            sums[m_columns.inProgress + firings.transition] += weight * firings.count;
        for (std::size_t i = 0; i < m_net.terms.size(); ++i) {
            if (m_net.terms[i].kind != MeasureTerm::Kind::Mean)
                continue;
            const double value = m_net.terms[i].ofMarking(marking());
            if (std::isnan(value))
                return termWithoutValue(m_net, i, marking());
            sums[m_columns.terms + i] += weight * value;
        }
        return std::nullopt;
    }

    std::shared_ptr<const TimedNet> m_timed;
    const CompiledNet& m_net;
    Columns m_columns;
    TimedStepper m_stepper;
    Random m_random;
    UniformDraw m_uniform = [this] { return m_random.uniform(); };
    TimedPosition m_position;
    Instant m_now;
    Instant m_left;                   ///< Of the pending step's stay.
    TimedStep m_pending;              ///< The next end, once `m_resting`.
    std::vector<TimedStep> m_choices; ///< Those of the branches.
    std::vector<Branch> m_branches;
    bool m_resting = false; ///< The position is a state that lasts.
};

} // namespace

Result<ProcessMaker> timedProcesses(const CompiledNet& net) {
    const auto timed = TimedNet::make(net);
    if (!timed)
        return timed.errors();
    return ProcessMaker([shared = *timed] { return std::make_unique<TimedProcess>(shared); });
}

} // namespace tangible
