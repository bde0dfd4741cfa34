#include "core/simulation/checks/seldom_firings.h"
#include "core/simulation/replications.h"
#include "core/simulation/stopping_rule.h"

#include <cmath>

namespace tangible {
namespace {

/// An instant at which every run halts for one of the asked times.
struct Halt {
    enum class Kind : std::uint8_t { WindowOpens, Observe, WindowCloses };
    double time = 0;
    Kind kind = Kind::Observe;
    std::size_t point = 0;
    auto operator<=>(const Halt&) const = default;
};

class TransientSimulator {
public:
    TransientSimulator(SimulationContext& context, const std::vector<double>& times)
        : m_context(context), m_net(context.net), m_times(times), m_deaths(SimulationContext::groups),
          m_seldom(context),
          m_points(times.size(), {.groups = std::vector<Totals>(SimulationContext::groups, context.emptyTotals())}) {
        const auto process = context.makeProcess();
        for (TransitionIndex t = 0; t < m_net.transitions.size(); ++t) {
            if (!process->knowsRate(t))
                m_counted.push_back(t);
            else if (m_net.transitions[t].kind == TransitionKind::Exponential && m_net.transitions[t].rate.isConstant())
                m_fastestRate = std::max(m_fastestRate, m_net.transitions[t].rate.constant());
        }
        for (std::size_t point = 0; point < times.size(); ++point) {
            m_halts.push_back({times[point], Halt::Kind::Observe, point});
            if (!m_counted.empty() && times[point] > 0) {
                m_halts.push_back({times[point] * (1 - throughputWindow), Halt::Kind::WindowOpens, point});
                m_halts.push_back({times[point] * (1 + throughputWindow), Halt::Kind::WindowCloses, point});
            }
        }
        std::sort(m_halts.begin(), m_halts.end());
    }

    Result<Simulation> run() {
        Replications replications(
            m_context, 0, 0, [this](std::size_t group, Process& process, Random&) { return runOnce(group, process); });
        StoppingRule rule(m_context.options.precision);
        while (true) {
            if (auto fault = replications.addRound())
                return *fault;
            Simulation result = summarise(replications);
            const auto seldom = findSeldomFirings(result);
            const std::uint64_t effort = replications.effort();
            result.finished = replications.areMany() && rule.isMet(result.attained.width, effort) &&
                              m_context.isPrecise(result.attained, effort) &&
                              (!seldom || effort >= SimulationContext::patience);
            if (seldom)
                result.warnings.push_back(*seldom);
            if (result.finished || replications.areExhausted())
                return result;
            m_context.publish(result);
        }
    }

private:
    [[nodiscard]] double windowAt(std::size_t point) const { return 2 * throughputWindow * m_times[point]; }

    Result<std::uint64_t> runOnce(std::size_t group, Process& process) {
        const std::uint64_t allowance = std::max<std::uint64_t>(m_context.options.firingLimit() / 8, 1000);
        Totals totals = m_context.emptyTotals();
        std::size_t observed = 0;
        for (const Halt& halt : m_halts) {
            const Stretch stretch{.firings = allowance - totals.firings, .until = halt.time};
            if (auto fault = m_context.advance(process, stretch, totals))
                return *fault;
            if (totals.firings >= allowance)
                return Diagnostic{
                    Status::LimitReached,
                    msg("A single run reached only the time %1 in %2 firings. Ask for an earlier time, or "
                        "raise --max-firings.",
                        totals.time, totals.firings)};
            Totals& sums = m_points[halt.point].groups[group];
            if (halt.kind != Halt::Kind::Observe) {
                const double sign = halt.kind == Halt::Kind::WindowOpens ? -1 : 1;
                for (const TransitionIndex t : m_counted)
                    sums.sums[t] += sign * totals.sums[t]; // Whole numbers, so nothing is lost in the difference.
                continue;
            }
            sums.time += 1;
            if (auto fault = process.observe(sums.sums, m_context.job))
                return *fault;
            if (++observed == m_times.size())
                m_deaths[group].record(process, m_net.places.size());
        }
        m_seldom.add(group, totals);
        return totals.firings;
    }

    [[nodiscard]] std::optional<Diagnostic> findSeldomFirings(const Simulation& soFar) {
        for (std::size_t point = 0; point < m_times.size(); ++point)
            for (TransitionIndex t = 0; t < m_net.transitions.size() && m_times[point] > 0; ++t)
                if (const auto& rate = soFar.estimates[point].throughput[t]; rate && rate->mean > 0)
                    m_seldom.expect(t);
        return m_seldom.warning();
    }

    [[nodiscard]] Simulation summarise(const Replications& replications) const {
        Simulation result{
            .method = Simulation::Method::Transient, .firings = replications.firings(), .runs = replications.runs()};
        Deaths::report(m_deaths, result);
        for (std::size_t point = 0; point < m_times.size(); ++point) {
            Observations observations = m_points[point];
            const double perWindow = m_times[point] > 0 && !m_counted.empty() ? 1 / windowAt(point) : 0;
            for (Totals& group : observations.groups)
                for (const TransitionIndex t : m_counted)
                    group.sums[t] = m_times[point] > 0 ? group.sums[t] * perWindow : std::nan("");
            observations.faintestShare = 1 / static_cast<double>(result.runs);
            observations.faintestRate = observations.faintestShare * std::max({m_fastestRate, perWindow, 1.0});
            result.estimates.push_back(estimate(m_net, observations, m_context.options.confidence));
            result.attained.include(m_net, result.estimates.back());
        }
        return result;
    }

    SimulationContext& m_context;
    const CompiledNet& m_net;
    const std::vector<double>& m_times;
    std::vector<Deaths> m_deaths;
    SeldomFirings m_seldom;
    std::vector<Observations> m_points;
    std::vector<Halt> m_halts;
    std::vector<TransitionIndex> m_counted; ///< Those whose rate is not known at an instant.
    double m_fastestRate = 0;
};

} // namespace

Result<Simulation> simulateTransient(const CompiledNet& net, const std::vector<double>& times,
                                     const SimulationOptions& options, const Job& job) {
    auto maker = processesFor(net);
    if (!maker)
        return maker.errors();
    SimulationContext context(net, std::move(*maker), options, job);
    if (auto tooMuch =
            job.overMemory(SimulationContext::groups * (times.size() + 20) * context.columns.size * sizeof(double)))
        return *tooMuch;
    return TransientSimulator(context, times).run();
}

} // namespace tangible
