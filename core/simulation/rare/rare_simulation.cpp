#include "core/simulation/rare/rare_simulation.h"

#include "core/simulation/checks/doubted_estimates.h"
#include "core/simulation/checks/scouts.h"
#include "core/simulation/growth.h"
#include "core/simulation/rare/splitter.h"
#include "core/simulation/recurrence_preview.h"
#include "core/simulation/settling.h"
#include "core/simulation/stopping_rule.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible {
namespace {

constexpr std::uint64_t splittingStream = std::uint64_t{1} << 46U;
/// A term is rare if it adds anything in less than this share of the steps.
constexpr double rareShare = 0.02;
/// Splitting makes this many firings for each of the plain runs.
constexpr int plainShare = 8;
constexpr std::size_t fewestCopies = 32;
constexpr std::size_t mostCopies = 1024;
/// Where the groups' estimates vary by more than this share, a few lucky copies carry the figure.
constexpr double mostVariation = 0.5;

std::optional<Diagnostic> findObstacleToSplitting(const CompiledNet& net) {
    if (net.semantics != Semantics::Race)
        return Diagnostic{Status::NotApplicable,
                          msg("--rare applies only to nets with the race semantics. Leave it out, or solve the net.")};
    if (net.terms.empty())
        return Diagnostic{
            Status::NotApplicable,
            msg("--rare needs a measure that says what is rare, such as --measure 'loss=P{#free == 0}'.")};
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        if (net.transitions[t].kind != TransitionKind::General)
            continue;
        if (const auto delay = delayOf(net, t, net.initialMarking.data()); !delay || !(*delay)->isBounded())
            return Diagnostic{Status::NotApplicable,
                              msg("--rare does not apply to the delay of '%1', which has no upper bound: the event may "
                                  "come from one very long draw, and splitting would miss that. If the delay is of "
                                  "phase type, expand it into exponential stages first.",
                                  net.transitions[t].name),
                              {net.transitions[t].id}};
    }
    return std::nullopt;
}

/// One rare term, with a splitter for each group.
struct SplitTerm {
    std::size_t column = 0;
    SplittingPlan plan;
    bool bySketch = false;
    std::vector<Splitter> splitters{};

    [[nodiscard]] SplitTotals sum() const {
        SplitTotals all;
        for (const Splitter& splitter : splitters) {
            all.reward += splitter.totals().reward;
            all.size += splitter.totals().size;
            all.time += splitter.totals().time;
            all.firings += splitter.totals().firings;
        }
        return all;
    }
};

class RareSimulator {
public:
    explicit RareSimulator(SimulationContext& context)
        : m_context(context), m_net(context.net), m_plan(m_net), m_runs(context), m_counters(findCounters(m_net)) {}

    Result<Simulation> run() {
        if (auto fault = settle())
            return *fault;
        if (auto fault = chooseTerms())
            return *fault;
        StoppingRule rule(m_context.options.precision);
        for (std::size_t copies = fewestCopies, copiesSoFar = 0;;) {
            if (auto fault = addRound(copies))
                return *fault;
            copiesSoFar += copies;
            auto result = summarise();
            if (!result)
                return result;
            result->finished = rule.isMet(result->attained.width, result->firings) && m_unrest.empty();
            const double left =
                static_cast<double>(m_context.options.firingLimit()) - static_cast<double>(result->firings);
            const double affordable =
                0.9 * left * static_cast<double>(copiesSoFar) / static_cast<double>(result->firings);
            if (result->finished || affordable < fewestCopies || m_runs.areExhausted())
                return m_unrest.empty() || m_context.options.maxFirings ? result
                                                                        : Diagnostic{Status::NotConverged, m_unrest};
            m_context.publish(*result);
            copies = std::min({fewestCopies + copiesSoFar / 3, m_mostCopies, static_cast<std::size_t>(affordable)});
        }
    }

private:
    /// Lengthens the plain runs until they are in the steady state.
    std::optional<Diagnostic> settle() {
        constexpr std::uint64_t shortestPilot = 1U << 12U;
        const auto preview = RecurrencePreview::of(m_net);
        const auto refusal = [](const Message& reason) {
            return Diagnostic{Status::NotApplicable,
                              msg("--rare needs a net with one steady state, which plain runs reach. %1", reason)};
        };
        for (std::uint64_t scoutedAt = 0;;) {
            if (auto fault = m_runs.lengthen())
                return fault;
            if ((preview && preview->classes > 1) || std::ranges::any_of(m_runs.runs(), &WindowedRun::dead))
                return refusal(msg("This one can end in a deadlock, or in different recurrent classes."));
            const bool last = m_runs.areExhausted() || m_runs.firings() > m_context.options.firingLimit() / 3;
            const bool passing =
                preview && std::ranges::any_of(m_runs.runs(), [&](const WindowedRun& run) {
                    return preview->isPassing({run.process->marking(), run.process->marking() + m_net.places.size()});
                });
            const bool due = last || m_runs.length() >= std::max(shortestPilot, 4 * scoutedAt);
            if (due && !passing && judgeSettling(m_context, m_runs, m_counters).isSettled()) {
                auto episodes = scoutEpisodes(m_context, m_runs, m_counters);
                if (!episodes)
                    return episodes.error();
                m_episodes = std::move(*episodes);
                scoutedAt = m_runs.length();
                m_context.constant = preview ? preview->constant : std::vector<bool>();
                if (!m_episodes.lasting())
                    return std::nullopt;
            }
            if (last && m_episodes.lasting())
                return refusal(describeEpisodes(m_net, *m_episodes.lasting(), 0));
            if (last)
                return findGrowth(m_net, m_runs, m_counters, GrowthEvidence::Steady)
                    .value_or(refusal(msg("They had not settled after %1 firings.", m_runs.firings())));
            m_context.publish({.firings = m_runs.firings(), .settled = false});
        }
    }

    [[nodiscard]] RaceRun warmRun(std::uint64_t stream) const {
        constexpr std::uint64_t anyPhase = 1024; // A periodic net must not start all its runs in the same phase.
        Random random(m_context.options.seed, splittingStream + 2 * stream);
        const std::uint64_t firings = m_runs.length() / 2 + random.below(anyPhase);
        RaceRun run(m_plan, m_net.initialMarking, random);
        for (std::uint64_t i = 0; i < firings && run.step(HUGE_VAL) == RaceRun::Event::Fired; ++i) {
        }
        return run;
    }

    /// The markings of an ordinary walk, with how often it was in each, and the tangible one in which it was most.
    struct Walk {
        std::map<Marking, double> shares{};
        Marking home{};
    };
    [[nodiscard]] Walk walk() const {
        const std::size_t steps = std::clamp<std::size_t>(4'000'000 / (1 + m_net.places.size()), 256, 16'384);
        RaceRun run = warmRun(0);
        Walk found{.home = run.marking()};
        double most = 0;
        for (std::size_t step = 0; step < steps && run.step(HUGE_VAL) == RaceRun::Event::Fired; ++step) {
            const double share = found.shares[run.marking()] += 1 / static_cast<double>(steps);
            if (!run.isVanishing() && share > most) {
                most = share;
                found.home = run.marking();
            }
        }
        return found;
    }

    /// Rare terms, and those that episodes would move which the plain runs will not get to see.
    [[nodiscard]] bool needsSplitting(const RareReward& reward, std::size_t column, const Walk& usual) const {
        Observations observations = observePlainRuns();
        const Totals all = sumOf(observations.groups);
        const double growth =
            static_cast<double>(m_context.options.firingLimit()) / plainShare / static_cast<double>(m_runs.firings());
        for (Totals& group : observations.groups)
            group.time *= std::max(1.0, growth);
        m_episodes.addDoubts(observations, m_context.options.confidence);
        double share = reward.term().kind == MeasureTerm::Kind::Throughput
                           ? all.sums[column] / static_cast<double>(all.firings)
                           : 0;
        for (const auto& [marking, own] : usual.shares)
            share += reward.rateIn(marking) != 0 ? own : 0;
        const Doubt doubt = observations.doubts.empty() ? Doubt() : observations.doubts[column];
        return share < rareShare || doubt.missedBelow + doubt.missedAbove >
                                        m_context.options.precision / 4 * std::abs(all.sums[column] / all.time);
    }

    std::optional<Diagnostic> chooseTerms() {
        const Walk usual = walk();
        const MarkingSketch& sketch = m_sketch.emplace(m_net, usual.home);
        double sketched = 0;
        for (const auto& [marking, share] : usual.shares)
            if (const auto node = sketch.find(marking); node && !sketch.nodes()[*node].steps.empty())
                sketched += share;
        m_terms.reserve(m_net.terms.size()); // The splitters refer to the plans.
        for (std::size_t term = 0; term < m_net.terms.size(); ++term) {
            const RareReward reward(m_net, term, usual.home);
            if (!needsSplitting(reward, columnOfTerm(m_net, term), usual))
                continue;
            auto importance = sketched > 0.99 ? importanceBySketch(sketch, reward) : nullptr;
            const bool bySketch = importance != nullptr;
            if (!bySketch && sketch.isComplete()) // It never changes.
                continue;
            SplitTerm& split = m_terms.emplace_back(
                SplitTerm{columnOfTerm(m_net, term),
                          {reward, bySketch ? std::move(importance) : importanceByDistance(m_net, reward)},
                          bySketch});
            split.plan.baseLevel = medianLevel(*split.plan.importance, usual);
            for (std::size_t group = 0; group < m_runs.runs().size(); ++group) {
                const std::uint64_t stream = 1 + term * SimulationContext::groups + group;
                split.splitters.emplace_back(m_plan, split.plan, warmRun(stream),
                                             Random(m_context.options.seed, splittingStream + 2 * stream + 1));
                if (auto interruption = m_context.job.interruption())
                    return interruption;
            }
        }
        // A few pools are full at a time on each thread.
        const std::uint64_t bytesPerCopy = 2048 + 96 * m_context.columns.size;
        m_mostCopies = std::clamp<std::size_t>((std::uint64_t{4} << 20U) / bytesPerCopy, fewestCopies, mostCopies);
        return m_context.job.overMemory(m_context.job.limits().threads * 16 * m_mostCopies * bytesPerCopy);
    }

    [[nodiscard]] static int medianLevel(const Importance& importance, const Walk& usual) {
        std::map<int, double> shares;
        const int atHome = importance.levelOf(usual.home, 0);
        for (const auto& [marking, share] : usual.shares)
            shares[importance.levelOf(marking, atHome)] += share;
        double below = 0;
        for (const auto& [level, share] : shares)
            if ((below += share) >= 0.5)
                return std::max(level, atHome);
        return atHome;
    }

    [[nodiscard]] std::uint64_t splitFirings() const {
        std::uint64_t firings = 0;
        for (const SplitTerm& term : m_terms)
            firings += term.sum().firings;
        return firings;
    }

    std::optional<Diagnostic> addRound(std::size_t copies) {
        const std::size_t groups = m_runs.runs().size();
        const std::uint64_t mostFirings = 4 * (m_context.options.firingLimit() / groups);
        if (auto fault = m_context.forEach(m_terms.size() * groups, [&](std::size_t task) {
                return m_terms[task / groups].splitters[task % groups].advance(copies, mostFirings, m_context.job);
            }))
            return fault;
        while (m_terms.empty() || (m_runs.firings() < splitFirings() / plainShare && !m_runs.areExhausted()))
            if (auto fault = m_runs.lengthen(); fault || m_terms.empty())
                return fault;
        return std::nullopt;
    }

    [[nodiscard]] Observations observePlainRuns() const {
        Observations observations{.constant = m_context.constant};
        for (const WindowedRun& run : m_runs.runs())
            observations.groups.push_back(sumOf(run.kept()));
        const Totals all = sumOf(observations.groups);
        observations.faintestRate = 1 / all.time;
        observations.faintestShare = static_cast<double>(m_runs.windowLength()) / static_cast<double>(all.firings);
        m_episodes.addDoubts(observations, m_context.options.confidence);
        return observations;
    }

    /// Puts a term's estimates in place of the plain ones, so that each group deviates from the mean as its splitter
    /// does. Returns their coefficient of variation.
    double substitute(const SplitTerm& term, Observations& observations) const {
        const SplitTotals all = term.sum();
        const double mean = all.reward / all.time;
        const double time = sumOf(observations.groups).time;
        double squares = 0;
        for (std::size_t group = 0; group < term.splitters.size(); ++group) {
            const SplitTotals& own = term.splitters[group].totals();
            const double excess = (own.reward - mean * own.time) / all.time;
            Totals& totals = observations.groups[group];
            totals.sums[term.column] = (term.plan.reward.usual() + mean) * totals.time + excess * time;
            squares += std::pow(excess * all.time / all.size, 2);
        }
        if (!observations.doubts.empty()) {
            // Episodes that do not lead to the reward are not sought out, but they take time.
            const double shift = m_episodes.unseenShare(time) * all.size / all.time;
            observations.doubts[term.column] = {.missedBelow = shift, .missedAbove = shift};
        }
        return std::sqrt(squares * static_cast<double>(term.splitters.size()));
    }

    Result<Simulation> summarise() {
        Simulation result{.firings = m_runs.firings() + splitFirings(),
                          .runs = m_runs.runs().size(),
                          .warmUp = m_runs.length() / 4,
                          .splitFirings = splitFirings()};
        Observations observations = observePlainRuns();
        m_unrest = {};
        for (const SplitTerm& term : m_terms) {
            const SplitTotals all = term.sum();
            if (all.size == 0)
                m_unrest = msg("Splitting never got to what a measure counts, in %1 firings. It may be impossible.",
                               all.firings);
            else if (all.size / all.time < 1e-9 * std::abs(term.plan.reward.usual()))
                return Diagnostic{Status::NotApplicable,
                                  msg("A term of a measure differs from %1 by only about %2, and the digits would be "
                                      "lost. Measure the rare case itself, such as P{down} for 1 - P{up}.",
                                      term.plan.reward.usual(), formatNumber(all.size / all.time, 1))};
            else if (substitute(term, observations) > mostVariation)
                m_unrest = msg("After %1 firings, a few lucky copies still carry the estimate of the splitting, so no "
                               "honest interval can be given. Raise --max-firings, or solve the net.",
                               all.firings);
        }
        DoubtedEstimates doubted = estimateWithDoubts(m_net, std::move(observations), m_episodes, m_context.options);
        if (doubted.obstacle && m_unrest.empty())
            m_unrest = doubted.estimates.withheld.front().reason;
        for (std::size_t m = 0; m < m_net.measures.size() && !m_unrest.empty(); ++m)
            if (doubted.estimates.measures[m])
                withhold(doubted.estimates, QuantityKind::Measure, m, m_unrest);
        result.estimates = {std::move(doubted.estimates)};
        result.attained = doubted.attained;
        withdrawGrowingCounters(m_net, m_runs, m_counters, result);
        if (!std::ranges::all_of(m_terms, &SplitTerm::bySketch))
            result.warnings.push_back(
                warning(msg("The net has too many markings to find the likeliest ways to the rare event, so splitting "
                            "followed only the tokens that the measure reads. If the event needs others to be unusual "
                            "too, the interval may be too low.")));
        return result;
    }

    SimulationContext& m_context;
    const CompiledNet& m_net;
    RacePlan m_plan;
    LongRuns m_runs;
    std::vector<bool> m_counters;
    Episodes m_episodes;
    std::optional<MarkingSketch> m_sketch;
    std::vector<SplitTerm> m_terms;
    std::size_t m_mostCopies = mostCopies;
    Message m_unrest; ///< Why the measures cannot be given yet.
};

} // namespace

Result<Simulation> simulateRareEvents(SimulationContext& context) {
    if (auto obstacle = findObstacleToSplitting(context.net))
        return *obstacle;
    return RareSimulator(context).run();
}

} // namespace tangible
