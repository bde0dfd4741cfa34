#include "core/markov/transient/transient.h"

#include "core/markov/stationary/long_run.h"
#include "core/markov/transient/stiff_transient.h"
#include "core/markov/transient/uniformisation.h"

#include <cmath>

namespace tangible {
namespace {

/// Picks the method for each stretch of time.
class Evolver {
public:
    Evolver(const Chain& chain, const TransientOptions& options, double horizon, const Job& job)
        : m_chain(chain), m_options(options), m_job(job), m_uniformisation(chain, job),
          m_steps(m_uniformisation.rate() * horizon) {}

    /// Solving for the steady state costs about as much as a few hundred steps.
    Result<Done> prepare(const std::vector<InitialState>& initial) {
        using Choice = TransientOptions::Choice;
        const auto size = static_cast<double>(m_chain.size());
        const bool squaringIsCheaper =
            m_chain.size() <= Squaring::mostStates && m_steps * (static_cast<double>(m_chain.edgeCount()) + size + 30) >
                                                          1e6 + size * size * size * std::log2(m_steps + 2) / 4;
        if (m_steps > 0 && (m_options.choice == Choice::SquaringOnly ||
                            (m_options.choice == Choice::Automatic && squaringIsCheaper))) {
            m_squaring.emplace(m_chain, m_uniformisation.rate(), m_job);
            m_method.squaring = true;
        } else if (m_steps > 1000 && m_options.choice != Choice::KrylovOnly) {
            const auto limit = solveLongRun(m_chain, initial,
                                            {.tolerance = m_options.tolerance / 10, .bytesInUse = m_options.bytesInUse},
                                            m_job.share(1));
            if (limit)
                m_uniformisation.watchFor(limit->overall(), m_options.tolerance / 2);
            else if (auto stop = m_job.interruption())
                return *stop;
        }
        return Done{};
    }

    Result<Done> advance(Evolution& evolution, double duration) {
        // A Krylov space costs about as much as this many steps.
        constexpr double mostSteps = 20'000;
        if (m_squaring) {
            const auto left = m_squaring->advance(evolution, duration);
            return left ? m_uniformisation.advance(evolution, *left) : left.errors();
        }
        const double steps = m_uniformisation.rate() * duration;
        const bool isShort = steps <= mostSteps || steps * static_cast<double>(m_chain.edgeCount()) < 1e9;
        if (m_options.choice != TransientOptions::Choice::KrylovOnly || steps == 0) {
            if (isShort || m_options.choice == TransientOptions::Choice::UniformisationOnly)
                return m_uniformisation.advance(evolution, duration);
            // A first stretch lets the fast parts die down, and may reach the steady state.
            const double stretch = mostSteps / 10 / m_uniformisation.rate();
            if (auto stepped = m_uniformisation.advance(evolution, stretch); !stepped)
                return stepped;
            duration -= stretch;
            if (m_uniformisation.hasSettled())
                return m_uniformisation.advance(evolution, duration);
        }
        m_method.krylov = true;
        return advanceByKrylov(m_chain, evolution, duration, std::max(m_options.tolerance / 20, 1e-10),
                               m_options.bytesInUse, m_job);
    }

    [[nodiscard]] TransientMethod method() const {
        return {m_method.squaring, m_method.krylov, m_uniformisation.hasSettled()};
    }
    [[nodiscard]] double steps() const { return m_steps; }

private:
    const Chain& m_chain;
    const TransientOptions& m_options;
    const Job& m_job;
    Uniformisation m_uniformisation;
    double m_steps;
    std::optional<Squaring> m_squaring;
    TransientMethod m_method;
};

} // namespace

Result<TransientMethod> solveTransient(const Chain& chain, const std::vector<InitialState>& initial,
                                       std::span<const double> times, const TransientOptions& options, const Job& job,
                                       const std::function<Result<Done>(std::size_t, const Evolution&)>& atTime) {
    if (auto limit = job.overMemory(options.bytesInUse + 6 * sizeof(double) * chain.size()))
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

    double now = 0;
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (options.accumulateFrom && evolution.timeSpent.empty() && times[i] >= *options.accumulateFrom) {
            if (const auto advanced = evolver.advance(evolution, *options.accumulateFrom - now); !advanced)
                return advanced.errors();
            now = *options.accumulateFrom;
            evolution.timeSpent.resize(chain.size());
        }
        auto done = evolver.advance(evolution, times[i] - now);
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
