#include "core/simulation/timed_process.h"

#include "core/semantics/timed/timeless.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

class TimedProcess final : public Process {
public:
    explicit TimedProcess(const std::shared_ptr<const TimedNet>& net)
        : m_net(net->compiled()), m_columns(m_net), m_stepper(net) {}

    void restart(const Random& random) override {
        m_random = random;
        m_position = m_stepper.initial();
        m_resting = false;
    }

    std::optional<Diagnostic> advance(Stretch stretch, Totals& totals, const Job& job) override {
        // Clocks are exact, but the end of the stretch is a double: 0.1 + 0.2 must count as due at 0.3.
        const double slack = std::isfinite(stretch.time) ? stretch.time * 1e-12 : 0;
        long double timeLeft = stretch.time;
        for (std::uint64_t firings = 0;;) {
            if (!m_resting) {
                const auto made = settle(m_position, m_pending, 1, totals.sums, job);
                if (!made)
                    return made.error();
                firings += *made;
                totals.firings += *made;
                m_resting = true;
            }
            if (firings >= stretch.firings || (isDead() && std::isinf(stretch.time)))
                return std::nullopt;
            const bool due = !isDead() && m_pending.stay <= timeLeft + slack;
            const double span = due ? m_pending.stay : std::max(0.0, static_cast<double>(timeLeft));
            if (auto fault = addState(span, totals.sums))
                return fault;
            totals.time += span;
            timeLeft -= span;
            m_pending.stay -= span;
            if (!due)
                return std::nullopt;
            if (const auto taken = m_stepper.take(m_pending, m_position); !taken)
                return taken.error();
            m_resting = false;
        }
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

private:
    /// Takes all steps that need no time, adding `weight` to the sums for each start, and leaves the step after them
    /// in `step`. Returns the number of starts.
    Result<std::uint64_t> settle(TimedPosition& position, TimedStep& step, double weight, std::vector<double>& sums,
                                 const Job& job) {
        std::uint64_t starts = 0;
        for (std::uint64_t steps = 1;; ++steps) {
            if (const auto drawn = m_stepper.draw(position, m_uniform, step); !drawn)
                return drawn.errors();
            const bool lasts = step.stay > 0 || m_net.semantics == Semantics::MTimed;
            if (step.phase == TimedPhase::Dead || (step.phase == TimedPhase::End && lasts))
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

    const CompiledNet& m_net;
    Columns m_columns;
    TimedStepper m_stepper;
    Random m_random;
    UniformDraw m_uniform = [this] { return m_random.uniform(); };
    TimedPosition m_position;
    TimedStep m_pending;    ///< The next end, with what is left of its stay, once `m_resting`.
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
