#include "core/net/distributions/distribution.h"
#include "core/simulation/checks/doubted_estimates.h"
#include "core/simulation/checks/scouts.h"
#include "core/simulation/growth.h"
#include "core/simulation/many_runs.h"
#include "core/simulation/rare/rare_simulation.h"
#include "core/simulation/recurrence_preview.h"
#include "core/simulation/run_history.h"
#include "core/simulation/stopping_rule.h"

#include <cmath>
#include <map>

namespace tangible {
namespace {

// Lengths of each run, in firings.
constexpr std::uint64_t shortestJudgedRun = 1U << 9U;
constexpr std::uint64_t shortestScoutedRun = 1U << 11U;
constexpr std::uint64_t shortestRun = 1U << 13U;
constexpr std::uint64_t conclusiveRun = 1U << 19U; ///< Growth or a split that lasts this long is taken to be for good.

double meanDelay(const CompiledNet& net, TransitionIndex t) {
    const CompiledTransition& transition = net.transitions[t];
    if (transition.isImmediate())
        return 0;
    if (transition.kind == TransitionKind::Exponential) {
        const double rate = transition.rate(net.initialMarking.data());
        return rate > 0 ? 1 / rate : 0;
    }
    const auto delay = delayOf(net, t, net.initialMarking.data());
    return delay ? (*delay)->mean() : 0;
}

/// How often each very variable delay must be drawn for its rare long values to show.
std::map<TransitionIndex, double> drawsNeeded(const CompiledNet& net) {
    std::map<TransitionIndex, double> draws;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        if (net.transitions[t].kind != TransitionKind::General)
            continue;
        if (const auto delay = delayOf(net, t, net.initialMarking.data()); delay && (*delay)->variation() > 5)
            draws[t] = 50 * std::pow((*delay)->variation(), 2);
    }
    return draws;
}

/// Lengthens independent runs until their start no longer shows and their spread is small enough. If they turn out to
/// end in different recurrent classes, no length will do, and many shorter runs take over.
class SteadySimulator {
public:
    explicit SteadySimulator(SimulationContext& context)
        : m_context(context), m_net(context.net), m_runs(context), m_counters(findCounters(context.net)),
          m_preview(RecurrencePreview::of(context.net)), m_drawsNeeded(drawsNeeded(context.net)),
          m_rule(context.options.precision) {}

    Result<Simulation> run() {
        while (true) {
            if (auto fault = m_runs.lengthen())
                return *fault;
            m_history.record(m_runs);
            m_settling = judgeSettling(m_context, m_runs, m_counters);
            const bool conclusive = m_runs.length() >= conclusiveRun;
            if (conclusive)
                if (auto growth = findGrowth(m_net, m_runs, m_counters, GrowthEvidence::Steady))
                    return *growth;
            Simulation result = summarise();
            if (needsScouting(result)) {
                auto episodes = scoutEpisodes(m_context, m_runs, m_counters);
                if (!episodes)
                    return episodes.errors();
                m_episodes = std::move(*episodes);
                m_scoutedAt = m_runs.length();
                result = summarise();
            }
            if (result.method == Simulation::Method::ManyRuns && result.settled &&
                (conclusive || m_runs.areExhausted()))
                return averageManyRuns(m_context, m_history.sufficientLength(m_runs, m_settling), m_counters,
                                       std::move(result), [this](Simulation& soFar) { complete(soFar); });
            result.finished = result.method == Simulation::Method::LongRuns && result.settled &&
                              m_runs.length() >= shortestRun && !m_obstacle &&
                              m_rule.isMet(result.attained.width, result.firings) &&
                              m_context.isPrecise(result.attained, result.firings);
            if (result.finished)
                return result;
            if (m_runs.areExhausted() || isHopeless())
                return giveUp(std::move(result));
            m_context.publish(result);
        }
    }

private:
    [[nodiscard]] Marking markingOf(const WindowedRun& run) const {
        return {run.process->marking(), run.process->marking() + m_net.places.size()};
    }

    [[nodiscard]] std::size_t countPassing() const {
        const auto isPassing = [this](const WindowedRun& run) { return m_preview->isPassing(markingOf(run)); };
        return m_preview ? static_cast<std::size_t>(std::ranges::count_if(m_runs.runs(), isPassing)) : 0;
    }

    /// Once the runs first look settled, and again as they grow, for as long as what was found matters.
    [[nodiscard]] bool needsScouting(const Simulation& soFar) const {
        if (soFar.method != Simulation::Method::LongRuns || !soFar.settled)
            return false;
        if (m_scoutedAt == 0)
            return m_runs.length() >= shortestScoutedRun || m_runs.areExhausted();
        return m_runs.length() >= m_scoutedAt * (m_episodes.lasting() ? 2 : m_doubtsMatter ? 8 : 256);
    }

    /// Whether the default limit of firings will surely come before an answer.
    [[nodiscard]] bool isHopeless() const {
        if (m_context.options.maxFirings)
            return false;
        if (const EpisodeKind* lasting = m_episodes.lasting())
            return lasting->ended == 0 && m_runs.length() >= 2 * conclusiveRun && m_runs.length() > m_scoutedAt;
        const double growth =
            static_cast<double>(m_context.options.firingLimit()) / static_cast<double>(m_runs.firings());
        if (m_obstacle && m_runs.length() >= 8 * shortestRun &&
            m_obstacle->rate * m_keptTime * growth < Episodes::few / 3)
            return true;
        return m_runs.length() >= 2 * conclusiveRun && countPassing() == m_runs.runs().size() && m_settling.isSettled();
    }

    /// The mean of a very variable delay rests on rare long draws, and until they come the runs agree on a wrong
    /// figure.
    [[nodiscard]] std::optional<TransitionIndex> findThinlySampled() const {
        for (const auto& [t, draws] : m_drawsNeeded) {
            double fired = 0;
            for (const WindowedRun& run : m_runs.runs())
                for (const Totals& window : run.kept())
                    fired += run.dead ? 0 : window.sums[t];
            if (fired > 0 && fired < draws)
                return t;
        }
        return std::nullopt;
    }

    /// Fixed delays may keep a run for ever in markings that the untimed net can leave for good, or just for long.
    [[nodiscard]] bool mayStillBePassing() const {
        return m_preview && !m_preview->exact && m_preview->recurrent &&
               std::ranges::any_of(m_runs.runs(), [this](const WindowedRun& run) {
                   return !m_preview->recurrent->contains(markingOf(run));
               });
    }

    /// A window is empty if the one before it ended in a long series of immediate firings.
    [[nodiscard]] bool areTooShort() const {
        return m_runs.length() < shortestJudgedRun || std::ranges::any_of(m_runs.runs(), [](const WindowedRun& run) {
                   return !run.dead && std::ranges::count(run.kept(), 0.0, &Totals::time) > 0;
               });
    }

    Simulation summarise() {
        Simulation result{.firings = m_runs.firings(), .runs = m_runs.runs().size(), .warmUp = m_runs.length() / 4};
        bool diedLately = false;
        for (const WindowedRun& run : m_runs.runs()) {
            if (run.dead && result.deadRuns++ == 0)
                result.deadMarking = markingOf(run);
            diedLately = diedLately || (run.dead && run.firings > m_runs.length() / 4);
        }
        const bool oneClass = m_preview && m_preview->exact && m_preview->classes == 1;
        const bool severalClasses = m_preview && m_preview->classes > 1;
        if (result.deadRuns > 0)
            m_episodes = {};
        // Runs that agreed and then fell into a trap one by one have not ended in classes of their own.
        const bool split = !m_settling.split.empty() && !oneClass && !m_episodes.lasting();
        result.diverged = split || (severalClasses && m_preview->exact);
        if (result.deadRuns > 0 || split || severalClasses) {
            result.method = Simulation::Method::ManyRuns;
            result.settled = result.deadRuns == result.runs ||
                             (!diedLately && !m_settling.drifting && (split || !m_settling.correlated));
        } else {
            result.settled = m_settling.isSettled();
        }
        m_thinlySampled = findThinlySampled();
        result.settled = result.settled && countPassing() == 0 && !m_thinlySampled;
        m_context.constant = m_preview && result.settled ? m_preview->constant : std::vector<bool>();
        if (result.settled && m_memory == 0)
            m_memory = m_runs.windowLength();
        result.settled = result.settled && (!areTooShort() || result.deadRuns == result.runs);
        addEstimates(result);
        return result;
    }

    void addEstimates(Simulation& result) {
        const Episodes none;
        const Episodes& episodes = result.method == Simulation::Method::LongRuns ? m_episodes : none;
        Observations observations = observe(result.method);
        episodes.addDoubts(observations, m_context.options.confidence);
        m_keptTime = sumOf(observations.groups).time;
        DoubtedEstimates doubted = estimateWithDoubts(m_net, std::move(observations), episodes, m_context.options);
        m_obstacle = doubted.obstacle;
        m_doubtsMatter = doubted.doubtsMatter;
        result.estimates = {std::move(doubted.estimates)};
        complete(result);
        if (m_obstacle)
            result.attained = doubted.attained;
        // Short runs are unsettled as a matter of course, and a warning will do. In long ones it is evidence.
        if (!result.settled && m_runs.length() >= shortestRun)
            withholdAll(result.estimates[0], msg("The runs have not settled. %1", describeUnrest()));
    }

    [[nodiscard]] Observations observe(Simulation::Method method) const {
        Observations observations{.constant = m_context.constant};
        Totals all = m_context.emptyTotals();
        for (const WindowedRun& run : m_runs.runs()) {
            Totals kept = sumOf(run.kept());
            addTo(all, kept);
            if (run.dead) {
                kept = m_context.emptyTotals();
                kept.time = 1;
                static_cast<void>(run.process->observe(kept.sums, m_context.job)); // Nothing fires, so nothing fails.
            } else if (method == Simulation::Method::ManyRuns) { // Each run counts alike, however fast its class.
                for (double& sum : kept.sums)
                    sum /= kept.time;
                kept.time = 1;
            }
            observations.groups.push_back(std::move(kept));
        }
        const auto runs = static_cast<double>(observations.groups.size());
        observations.faintestRate = all.time > 0 ? 1 / all.time : 1 / runs;
        observations.faintestShare = method == Simulation::Method::ManyRuns ? 1 / runs : faintestShare(all);
        return observations;
    }

    /// An episode that was never seen is taken to last as long as the net was seen to remember, or as the delay of a
    /// transition that never fired, but no longer than a window.
    [[nodiscard]] double faintestShare(const Totals& all) const {
        const auto shareOf = [&all](std::uint64_t firings) {
            return static_cast<double>(firings) / static_cast<double>(all.firings + 1);
        };
        double share = shareOf(m_memory > 0 ? m_memory : m_runs.windowLength());
        for (TransitionIndex t = 0; t < m_net.transitions.size(); ++t)
            if (all.sums[t] == 0)
                share = std::max(share, meanDelay(m_net, t) / all.time);
        return std::min(share, shareOf(m_runs.windowLength()));
    }

    /// Withdraws the figures of counters that still grow, and finds the precision reached.
    void complete(Simulation& result) const {
        result.warnings.clear();
        withdrawGrowingCounters(m_net, m_runs, m_counters, result);
        if (!result.settled)
            result.warnings.push_back(warning(msg("The runs have not settled, so the figures may still depend on the "
                                                  "initial marking. %1",
                                                  describeUnrest())));
        else if (mayStillBePassing())
            result.warnings.push_back(
                warning(msg("Some runs stay in markings that the net could leave for good. If its delays allow that, "
                            "however rarely, the long run differs from these figures.")));
        result.attained = {};
        result.attained.include(m_net, result.estimates[0]);
    }

    [[nodiscard]] Message describeUnrest() const {
        if (countPassing() > 0 && m_preview->deadlock)
            return msg("Some are still in markings that the net leaves for good in the end, for instance for the "
                       "deadlock (%1).",
                       describeMarking(m_net, m_preview->deadlock->data()));
        if (countPassing() > 0)
            return msg("Some are still in markings that the net leaves for good in the end.");
        if (m_thinlySampled)
            return msg("The delay of '%1' varies so much that it has not been drawn often enough.",
                       m_net.transitions[*m_thinlySampled].name);
        if (m_settling.drifting)
            return msg("There is still a growing or falling trend in %1.", describeColumn(m_net, *m_settling.drifting));
        if (m_settling.correlated)
            return msg("They are too short for the slow changes in %1.", describeColumn(m_net, *m_settling.correlated));
        if (areTooShort())
            return msg("They are too short to tell.");
        return msg("Some have only just reached a deadlock, and more may follow.");
    }

    [[nodiscard]] Result<Simulation> giveUp(Simulation result) const {
        if (m_obstacle && !m_context.options.maxFirings && (result.settled || m_obstacle->lasts))
            return Diagnostic{Status::NotConverged,
                              msg("No honest interval can be given after %1 firings. %2 %3", result.firings,
                                  describeEpisodes(m_net, *m_obstacle, m_keptTime),
                                  m_obstacle->lasts
                                      ? msg("Solve the net exactly, or estimate its state at a given time (--time).")
                                      : msg("Solve the net exactly, try --rare, or set --max-firings to go further."))};
        if (result.settled)
            return result;
        auto growth = findGrowth(m_net, m_runs, m_counters, GrowthEvidence::Any);
        if (m_preview) // It has finitely many markings.
            growth.reset();
        if (growth && m_runs.length() >= conclusiveRun)
            return *growth;
        if (growth)
            result.warnings.push_back({Status::Warning, growth->message, growth->elements});
        if (m_context.options.maxFirings)
            return result;
        return Diagnostic{Status::NotConverged,
                          msg("The runs did not settle into a steady state in %1 firings. %2 Solve the net exactly, "
                              "estimate its state at a given time (--time), or set --max-firings to go further.",
                              result.firings, describeUnrest())};
    }

    SimulationContext& m_context;
    const CompiledNet& m_net;
    LongRuns m_runs;
    std::vector<bool> m_counters;
    std::optional<RecurrencePreview> m_preview;
    std::map<TransitionIndex, double> m_drawsNeeded;
    std::optional<TransitionIndex> m_thinlySampled;
    RunHistory m_history;
    Settling m_settling;
    StoppingRule m_rule;
    Episodes m_episodes;
    std::uint64_t m_scoutedAt = 0; ///< The length of the runs then.
    const EpisodeKind* m_obstacle = nullptr;
    bool m_doubtsMatter = false;
    double m_keptTime = 0;
    std::uint64_t m_memory = 0; ///< The firings of a window when the runs first looked settled.
};

} // namespace

Result<Simulation> simulateSteadyState(const CompiledNet& net, const SimulationOptions& options, const Job& job) {
    auto maker = processesFor(net);
    if (!maker)
        return maker.errors();
    SimulationContext context(net, std::move(*maker), options, job);
    constexpr std::size_t rowsPerRun = 50; // Windows, history and the process itself.
    if (auto tooMuch = job.overMemory(SimulationContext::groups * rowsPerRun * context.columns.size * sizeof(double)))
        return *tooMuch;
    return options.rare ? simulateRareEvents(context) : SteadySimulator(context).run();
}

} // namespace tangible
