#include "core/markov/transient/transient.h"

#include "core/markov/stationary/long_run.h"
#include "core/markov/transient/stiff_transient.h"
#include "core/markov/transient/uniformisation.h"

#include <cmath>

namespace tangible {
namespace {

/// Picks the method for each stretch of time. Work is counted in the time that uniformisation takes for one edge.
class Evolver {
public:
    Evolver(const Chain& chain, const TransientOptions& options, double horizon, const Job& job)
        : m_chain(chain), m_options(withTimeRounding(options, horizon * std::ranges::max(chain.exitRates()))),
          m_horizon(horizon), m_job(job), m_uniformisation(chain, m_options, job),
          m_steps(m_uniformisation.rate() * horizon) {}

    Result<Done> prepare(const std::vector<InitialState>& initial) {
        /// Solving for the steady state costs about as much as a few hundred steps.
        constexpr double stepsWorthALimit = 2000;
        if (m_steps == 0)
            return Done{};
        const Squaring::Cost squaring = Squaring::costOf(m_chain, m_uniformisation.rate(), m_horizon);
        m_choice = m_options.choice == Choice::Automatic ? choose(squaring) : m_options.choice;
        if (m_options.choice == Choice::Automatic && m_choice != Choice::UniformisationOnly)
            m_trialSteps = m_choice == Choice::KrylovOnly ? std::max(stepsWorthALimit, 2e9 / workPerStep())
                                                          : squaring.work / 8 / workPerStep();
        if (m_trialSteps < stepsWorthALimit)
            m_trialSteps = 0;
        const bool steps = m_choice == Choice::UniformisationOnly;
        m_uniformisation.expect(steps ? m_steps : m_trialSteps + 1000);
        const bool squaringBlurs = m_choice == Choice::SquaringOnly && squaring.error > m_options.tolerance / 4;
        if (!(steps ? m_steps > stepsWorthALimit : m_trialSteps > 0 || squaringBlurs))
            return Done{};
        const auto limit = solveLongRun(m_chain, initial,
                                        {.tolerance = m_options.tolerance / 20,
                                         .bytesInUse = m_options.bytesInUse,
                                         .rateError = m_options.rateError},
                                        m_job.share(1));
        if (limit)
            m_uniformisation.watchFor(limit->overall(), m_options.tolerance / 8, limit->overallBound());
        else if (auto stop = m_job.interruption())
            return *stop;
        return Done{};
    }

    /// Where the difference of the two times is no double, it is crossed in two parts.
    Result<Done> advanceBetween(Evolution& evolution, double from, double to) {
        const Enclosure duration = Enclosure(to) - from;
        if (auto advanced = advance(evolution, duration.low); !advanced || duration.isExact())
            return advanced;
        const double rest = (to - duration.low) - from;
        return m_uniformisation.rate() * rest < stepsPerKrylovSpace ? m_uniformisation.advance(evolution, rest)
                                                                    : advance(evolution, rest);
    }

    Result<Done> advance(Evolution& evolution, double duration) {
        const double rate = m_uniformisation.rate();
        const bool isShort = m_options.choice == Choice::Automatic && m_choice == Choice::KrylovOnly &&
                             !m_method.krylov && rate * duration <= stepsPerKrylovSpace;
        if (m_choice == Choice::UniformisationOnly || isShort || duration == 0)
            return m_uniformisation.advance(evolution, duration);
        // A trial lets the fast parts die down, and may reach the steady state.
        if (m_trialSteps > 0) {
            const double trial = std::min(m_trialSteps / rate, duration);
            const double left = duration - trial;
            m_trialSteps = left > 0 ? 0 : m_trialSteps - rate * trial;
            if (auto stepped = m_uniformisation.advance(evolution, left < duration ? duration - left : trial); !stepped)
                return stepped;
            duration = left;
        }
        if (m_uniformisation.hasSettled() || duration == 0)
            return m_uniformisation.advance(evolution, duration);
        if (m_choice == Choice::SquaringOnly)
            return square(evolution, duration);
        m_method.krylov = true;
        return (m_options.rareStates ? advanceByWeightedKrylov : advanceByKrylov)(
            m_chain, evolution, duration, std::max(m_options.tolerance / 20, 1e-10), m_options.bytesInUse, m_job);
    }

    [[nodiscard]] TransientMethod method() const {
        return {m_method.squaring, m_method.krylov, m_uniformisation.hasSettled()};
    }
    [[nodiscard]] double steps() const { return m_steps; }

private:
    using Choice = TransientOptions::Choice;
    static constexpr double stepsPerKrylovSpace = 20'000;

    /// Beside so long a time, a short stretch is lost in rounding. That is the same as an error in all rates.
    static TransientOptions withTimeRounding(TransientOptions options, double steps) {
        options.rateError += steps > 1e18 ? 64 * unitRoundoff : 0;
        return options;
    }

    [[nodiscard]] double workPerStep() const { return static_cast<double>(m_chain.edgeCount() + m_chain.size()) + 30; }

    /// A method with a proof is taken even where it needs some tens of seconds.
    [[nodiscard]] Choice choose(const Squaring::Cost& squaring) const {
        constexpr double mostWorkForAProof = 3e10;
        constexpr double negligibleWork = 1e6;
        const double stepping = m_steps * workPerStep();
        const bool fits = squaring.bytes < 1e15 &&
                          !m_job.overMemory(m_options.bytesInUse + static_cast<std::uint64_t>(squaring.bytes));
        if (fits && squaring.work + negligibleWork < stepping && squaring.work < mostWorkForAProof)
            return Choice::SquaringOnly;
        return stepping < mostWorkForAProof || m_steps <= stepsPerKrylovSpace ? Choice::UniformisationOnly
                                                                              : Choice::KrylovOnly;
    }

    /// Looks for the steady state after each doubling of the time, since beyond it the bound would only grow.
    Result<Done> square(Evolution& evolution, double duration) {
        if (!m_squaring)
            m_squaring.emplace(m_chain, m_uniformisation.rate(), m_horizon, m_options, m_job);
        m_method.squaring = true;
        const double firstStretch = std::ldexp(4096, -std::ilogb(m_uniformisation.rate()));
        for (double stretch = firstStretch;
             m_uniformisation.isWatching() && !m_uniformisation.hasSettled() && stretch < duration / 2; stretch *= 2) {
            if (const auto left = m_squaring->advance(evolution, stretch); !left)
                return left.errors();
            duration -= stretch;
            m_uniformisation.trySettling(evolution);
        }
        const auto left = m_uniformisation.hasSettled() ? duration : m_squaring->advance(evolution, duration);
        return left ? m_uniformisation.advance(evolution, *left) : left.errors();
    }

    const Chain& m_chain;
    TransientOptions m_options;
    double m_horizon;
    const Job& m_job;
    Uniformisation m_uniformisation;
    double m_steps;
    Choice m_choice = Choice::UniformisationOnly;
    double m_trialSteps = 0;
    std::optional<Squaring> m_squaring;
    TransientMethod m_method;
};

} // namespace

Result<TransientMethod> solveTransient(const Chain& chain, const std::vector<InitialState>& initial,
                                       std::span<const double> times, const TransientOptions& options, const Job& job,
                                       const std::function<Result<Done>(std::size_t, const Evolution&)>& atTime) {
    if (auto limit = job.overMemory(options.bytesInUse + 8 * sizeof(double) * chain.size()))
        return *limit;
    Evolver evolver(chain, options, times.empty() ? 0 : times.back(), job);
    if (!std::isfinite(evolver.steps()))
        return badInput(msg("The time is too long for the net's rates. Ask for the steady state instead."));
    job.report({.stage = msg("Following the net over time"), .fraction = 0});
    if (const auto prepared = evolver.prepare(initial); !prepared)
        return prepared.errors();
    Evolution evolution{std::vector<double>(chain.size())};
    for (const InitialState& state : initial)
        evolution.probability[state.state] += state.probability;

    evolution.suffer({initial.size() > 1 ? options.rateError : 0});
    double now = 0;
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (options.accumulateFrom && evolution.timeSpent.empty() && times[i] >= *options.accumulateFrom) {
            if (const auto advanced = evolver.advanceBetween(evolution, now, *options.accumulateFrom); !advanced)
                return advanced.errors();
            now = *options.accumulateFrom;
            evolution.timeSpent.resize(chain.size());
        }
        auto done = evolver.advanceBetween(evolution, now, times[i]);
        if (done)
            done = atTime(i, evolution);
        if (!done)
            return done.errors();
        now = times[i];
        job.report({.stage = msg("Following the net over time"),
                    .fraction = static_cast<double>(i + 1) / static_cast<double>(times.size())});
    }
    return evolver.method();
}

} // namespace tangible
