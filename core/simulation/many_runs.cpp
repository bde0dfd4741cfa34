#include "core/simulation/many_runs.h"

#include "core/simulation/replications.h"
#include "core/simulation/settling.h"
#include "core/simulation/stopping_rule.h"

namespace tangible {
namespace {

/// Runs of one length, each a warm-up and two halves.
class RunSeries {
public:
    RunSeries(SimulationContext& context, std::uint32_t series, std::uint64_t length, std::uint64_t firingsBefore)
        : m_context(context), m_length(length), m_deaths(SimulationContext::groups),
          m_averages(SimulationContext::groups, context.emptyTotals()), m_changes(m_averages),
          m_lives(SimulationContext::groups),
          m_replications(context, series, firingsBefore, [this](std::size_t group, Process& process, Random& spare) {
              return runOnce(group, process, spare);
          }) {}

    [[nodiscard]] Replications& replications() { return m_replications; }

    [[nodiscard]] bool drifts(const std::vector<bool>& ignored) const {
        const DriftTest test(m_context, SimulationContext::groups);
        for (std::size_t column = 0; column < ignored.size(); ++column) {
            std::vector<double> differences;
            double level = 0;
            for (std::size_t group = 0; group < SimulationContext::groups; ++group) {
                differences.push_back(m_changes[group].sums[column]);
                level += m_averages[group].sums[column] / SimulationContext::groups;
            }
            if (!ignored[column] && test.showsDrift(differences, level))
                return true;
        }
        return false;
    }

    void summarise(Simulation& result) const {
        result.firings = m_replications.firings();
        result.runs = m_replications.runs();
        result.warmUp = m_length / 4;
        Deaths::report(m_deaths, result);
        Totals life;
        for (const Totals& group : m_lives)
            addTo(life, group);
        const double share = 1 / static_cast<double>(result.runs);
        const double pace = life.time > 0 && life.firings > 0 ? static_cast<double>(life.firings) / life.time : 1;
        result.estimates = {estimate(m_context.net, {m_averages, share * pace, share, m_context.constant},
                                     m_context.options.confidence)};
    }

private:
    Result<std::uint64_t> runOnce(std::size_t group, Process& process, Random& spare) {
        std::array parts{m_context.emptyTotals(), m_context.emptyTotals(), m_context.emptyTotals()};
        const std::uint64_t half = m_length * 5 / 16 + spare.below(m_length / 8);
        std::uint64_t firings = 0;
        for (Totals& part : parts) {
            const std::uint64_t length = &part == parts.data() ? m_length / 4 + spare.below(m_length / 8) : half;
            if (auto fault = m_context.advance(process, {.firings = length}, part))
                return *fault;
            firings += part.firings;
            m_lives[group].firings += part.firings;
            m_lives[group].time += part.time;
        }
        Totals& average = m_averages[group];
        average.time += 1;
        m_deaths[group].record(process, m_context.net.places.size());
        if (process.isDead()) {
            if (auto fault = process.observe(average.sums, m_context.job))
                return *fault;
            // A run that dies after its warm-up shows as a fall in the throughputs.
            for (std::size_t t = 0; parts[1].time > 0 && t < m_context.columns.tokens; ++t)
                m_changes[group].sums[t] -= parts[1].sums[t] / parts[1].time;
            return firings;
        }
        for (std::size_t column = 0; column < average.sums.size(); ++column) {
            const double first = parts[1].sums[column] / parts[1].time;
            const double second = parts[2].sums[column] / parts[2].time;
            const double whole = (parts[1].sums[column] + parts[2].sums[column]) / (parts[1].time + parts[2].time);
            // A ratio is biased in inverse proportion to its length; this cancels that (Quenouille).
            average.sums[column] += 2 * whole - (first + second) / 2;
            m_changes[group].sums[column] += second - first;
        }
        return firings;
    }

    SimulationContext& m_context;
    std::uint64_t m_length;
    std::vector<Deaths> m_deaths;
    std::vector<Totals> m_averages; ///< For each group, the sum of its runs' averages; the time counts the runs.
    std::vector<Totals> m_changes;  ///< Likewise, the second halves less the first.
    std::vector<Totals> m_lives;    ///< Time and firings only.
    Replications m_replications;
};

} // namespace

Result<Simulation> averageManyRuns(SimulationContext& context, std::uint64_t length, const std::vector<bool>& ignored,
                                   Simulation fallback, const std::function<void(Simulation&)>& complete) {
    const bool allDie = fallback.deadRuns == fallback.runs;
    for (std::uint32_t number = 0;; ++number, length *= 4) {
        const std::uint64_t firstRound = allDie && number == 0 ? fallback.firings : length * SimulationContext::groups;
        if (fallback.firings + 2 * firstRound > context.options.firingLimit())
            return fallback;
        RunSeries series(context, number, length, fallback.firings);
        Replications& replications = series.replications();
        Simulation result = fallback;
        StoppingRule rule(context.options.precision);
        while (true) {
            if (auto fault = replications.addRound())
                return *fault;
            series.summarise(result);
            complete(result);
            // Figures that show nothing need no more than many runs: each run was long enough to show them.
            result.finished = replications.areMany() && rule.isMet(result.attained.width, replications.runs());
            if (series.drifts(ignored))
                break;
            if (result.finished || replications.areExhausted())
                return result;
            context.publish(result);
        }
        fallback.firings = replications.firings();
    }
}

} // namespace tangible
