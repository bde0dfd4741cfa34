#include "core/simulation/passage_simulation.h"

#include "core/simulation/checks/marking_sketch.h"
#include "core/simulation/checks/seldom_firings.h"
#include "core/simulation/replications.h"
#include "core/simulation/steerable_process.h"
#include "core/simulation/stopping_rule.h"
#include "core/simulation/uncertain.h"

#include <cmath>

namespace tangible {
namespace {

/// Wilson's score interval with the correction for continuity, which holds for small counts too.
Interval shareInterval(double hits, double trials, double quantile) {
    const double square = quantile * quantile;
    const auto end = [&](double count, double side) {
        const double root = std::sqrt(count * (1 - count / trials) + square / 4);
        return (count + square / 2 + side * quantile * root) / (trials + square);
    };
    return {hits / trials, hits == 0 ? 0 : end(hits - 0.5, -1), hits == trials ? 1 : end(hits + 0.5, 1), hits == 0};
}

/// What the markings of a small `race` net say about getting there.
class ArrivalPreview {
public:
    ArrivalPreview(const CompiledNet& net, const StateCondition& until)
        : m_sketch(net, net.initialMarking, [&until](const Marking& marking, bool tangible, bool dead) {
              return until.holds({marking.data(), tangible, dead}).value_or(true);
          }) {
        const std::vector<MarkingSketch::Node>& nodes = m_sketch.nodes();
        std::vector<std::vector<std::uint32_t>> sources(nodes.size());
        std::vector<std::uint32_t> found;
        for (std::uint32_t node = 0; node < nodes.size(); ++node) {
            m_leadsThere.push_back(nodes[node].ends);
            if (nodes[node].ends)
                found.push_back(node);
            for (const MarkingSketch::Step& step : nodes[node].steps)
                sources[step.target].push_back(node);
        }
        for (std::size_t next = 0; next < found.size(); ++next)
            for (const std::uint32_t source : sources[found[next]])
                if (!m_leadsThere[source]) {
                    m_leadsThere[source] = true;
                    found.push_back(source);
                }
        m_allLeadThere = found.size() == nodes.size();
    }

    [[nodiscard]] const MarkingSketch& sketch() const { return m_sketch; }
    [[nodiscard]] bool isCertain() const { return m_sketch.isComplete() && m_sketch.isExact() && m_allLeadThere; }
    [[nodiscard]] bool mayFail() const { return m_sketch.isComplete() && m_sketch.isExact() && !m_allLeadThere; }
    [[nodiscard]] bool isHopeless(const Marking& marking) const {
        const auto node = m_sketch.isComplete() ? m_sketch.find(marking) : std::nullopt;
        return node && !m_leadsThere[*node];
    }

private:
    MarkingSketch m_sketch;
    std::vector<bool> m_leadsThere;
    bool m_allLeadThere = false;
};

/// How the runs of one group have ended.
struct PassageTally {
    std::vector<double> fresh{}; ///< Times of arrival that are not yet among the sorted ones.
    double timeOfArrivals = 0;
    std::uint64_t whileVanishing = 0;
    std::uint64_t failures = 0;   ///< They can never get there.
    double knownUntil = HUGE_VAL; ///< The earliest time at which one was given up.
};

class PassageSimulator {
public:
    PassageSimulator(SimulationContext& context, const PassageQuestion& question)
        : m_context(context), m_net(context.net), m_question(question), m_tallies(SimulationContext::groups),
          m_seldom(context), m_lastTime(question.times.empty() ? 0 : std::ranges::max(question.times)) {
        if (m_net.semantics != Semantics::Race)
            return;
        const MarkingSketch& sketch = m_preview.emplace(m_net, question.until).sketch();
        m_impossible = m_preview->isHopeless(m_net.initialMarking);
        for (const MarkingSketch::Node& node : sketch.nodes())
            for (const MarkingSketch::Step& step : node.steps)
                if (sketch.isExact() && !m_impossible)
                    m_seldom.expect(step.transition);
    }

    Result<SimulatedPassage> run(const std::function<void(const SimulatedPassage&)>& onRound) {
        Replications replications(m_context, 0, 0, [this](std::size_t group, Process& process, Random&) {
            return runOnce(group, dynamic_cast<SteerableProcess&>(process));
        });
        StoppingRule rule(m_context.options.precision);
        while (true) {
            if (auto fault = replications.addRound())
                return *fault;
            if (auto tooMuch = m_context.job.overMemory(3 * replications.runs() * sizeof(double)))
                return *tooMuch;
            gather();
            SimulatedPassage result = summarise(replications);
            Simulation& simulation = result.simulation;
            const auto isGiven = [](const PassageFigure& figure) { return figure.interval.has_value(); };
            if (isUndecided() && std::ranges::none_of(result.points, isGiven) &&
                std::ranges::none_of(result.quantiles, isGiven) && (m_all.knownUntil < m_lastTime || m_lastTime == 0))
                return m_context.options.maxFirings ? Result(std::move(result))
                                                    : Diagnostic{Status::NotConverged, describeUndecided()};
            const auto seldom = m_seldom.warning();
            const std::uint64_t effort = replications.effort();
            simulation.finished =
                m_impossible || (replications.areMany() && rule.isMet(simulation.attained.width, effort) &&
                                 m_context.isPrecise(simulation.attained, effort) &&
                                 (!seldom || effort >= SimulationContext::patience));
            if (seldom)
                simulation.warnings.push_back(*seldom);
            if (simulation.finished || replications.areExhausted())
                return result;
            m_context.publish(simulation);
            if (onRound)
                onRound(result);
        }
    }

private:
    Result<std::uint64_t> runOnce(std::size_t group, SteerableProcess& process) {
        const std::uint64_t limit = m_context.options.firingLimit();
        const std::uint64_t allowance = limit / (m_context.options.maxFirings ? 32 : 64);
        // With times to answer for, the probability and the mean must not take all the firings.
        const std::uint64_t beyondLastTime = m_lastTime == 0 ? allowance : isUndecided() ? 0 : limit / 1024;
        PassageTally& tally = m_tallies[group];
        Totals totals = m_context.emptyTotals();
        process.stopAt(m_question.until);
        for (Stretch stretch{.until = m_lastTime > 0 ? m_lastTime : HUGE_VAL};;) {
            const std::uint64_t before = totals.firings;
            stretch.firings = std::min(before / 2 + 64, allowance + 1 - before);
            if (auto fault = m_context.advance(process, stretch, totals))
                return *fault;
            if (totals.firings - before < stretch.firings)
                stretch.until = HUGE_VAL;
            const bool isPastLastTime = std::isinf(stretch.until);
            if (process.arrival() != Arrival::NotYet) {
                tally.fresh.push_back(totals.time);
                tally.timeOfArrivals += totals.time;
                tally.whileVanishing += process.arrival() == Arrival::InVanishingState ? 1 : 0;
            } else if (process.isDead() ||
                       (m_preview &&
                        m_preview->isHopeless({process.marking(), process.marking() + m_net.places.size()}))) {
                ++tally.failures;
            } else if (totals.firings >= (isPastLastTime ? beyondLastTime : allowance)) {
                tally.knownUntil = std::min(tally.knownUntil, std::max(totals.time, isPastLastTime ? m_lastTime : 0));
            } else {
                continue;
            }
            m_seldom.add(group, totals);
            return totals.firings;
        }
    }

    [[nodiscard]] bool isUndecided() const { return std::isfinite(m_all.knownUntil); }

    void gather() {
        const auto sorted = static_cast<std::ptrdiff_t>(m_times.size());
        m_all = {};
        for (PassageTally& tally : m_tallies) {
            m_times.insert(m_times.end(), tally.fresh.begin(), tally.fresh.end());
            tally.fresh.clear();
            m_all.timeOfArrivals += tally.timeOfArrivals;
            m_all.whileVanishing += tally.whileVanishing;
            m_all.failures += tally.failures;
            m_all.knownUntil = std::min(m_all.knownUntil, tally.knownUntil);
        }
        std::sort(m_times.begin() + sorted, m_times.end());
        std::inplace_merge(m_times.begin(), m_times.begin() + sorted, m_times.end());
    }

    [[nodiscard]] Message describeUndecided() const {
        return msg("A run was given up at the time %1, when it had neither got there nor lost the chance to. Ask for "
                   "the probability by an earlier time (--time), or raise --max-firings.",
                   m_all.knownUntil);
    }

    [[nodiscard]] PassageFigure shareBy(double time) const {
        if (m_impossible)
            return {Interval()};
        if (std::isinf(time) && m_preview && m_preview->isCertain())
            return {Interval{1, 1, 1}};
        if (time > m_all.knownUntil)
            return {.whyNone = describeUndecided()};
        // What is due at the very time counts as done, although its time has been rounded.
        const auto hits = std::ranges::upper_bound(m_times, time * (1 + 0x1p-48)) - m_times.begin();
        return {shareInterval(static_cast<double>(hits), m_runs, m_normalQuantile)};
    }

    [[nodiscard]] PassageFigure meanTime() const {
        if (m_all.failures > 0 || (m_preview && m_preview->mayFail()))
            return {.whyNone = msg("The net may never get there, so there is no mean time.")};
        if (isUndecided())
            return {.whyNone = describeUndecided()};
        if (m_times.front() == m_times.back())
            return {Interval{m_times.front(), m_times.front(), m_times.front()}};
        Uncertain mean{m_all.timeOfArrivals / m_runs};
        for (const PassageTally& tally : m_tallies)
            mean.without.push_back((m_all.timeOfArrivals - tally.timeOfArrivals) /
                                   (m_runs - m_runs / SimulationContext::groups));
        const Range interval =
            jackknifeInterval(mean, studentQuantile(SimulationContext::groups - 1, 1 - m_context.options.confidence));
        return {Interval{mean.value, std::max(0.0, interval.low), interval.high}};
    }

    /// Between two order statistics, which needs no assumption about the distribution.
    [[nodiscard]] PassageFigure quantileAt(double level) const {
        const double rank = level * m_runs;
        const double reach = m_normalQuantile * std::sqrt(rank * (1 - level)) + 1;
        const auto timeAt = [this](double position) {
            return position < 1 ? 0 : m_times[static_cast<std::size_t>(position) - 1];
        };
        if (std::ceil(rank + reach) > static_cast<double>(m_times.size()))
            return {.whyNone = isUndecided() ? describeUndecided() : msg("Too few runs got there for this level.")};
        if (timeAt(std::ceil(rank + reach)) > m_all.knownUntil)
            return {.whyNone = describeUndecided()};
        return {Interval{timeAt(std::ceil(rank)), timeAt(std::floor(rank - reach)), timeAt(std::ceil(rank + reach))}};
    }

    [[nodiscard]] SimulatedPassage summarise(const Replications& replications) {
        constexpr int curvePoints = 40;
        m_runs = static_cast<double>(replications.runs());
        SimulatedPassage result{
            {.method = Simulation::Method::Transient, .firings = replications.firings(), .runs = replications.runs()},
            shareBy(HUGE_VAL),
            meanTime()};
        Attainment& attained = result.simulation.attained;
        const auto await = [&attained](const PassageFigure& figure, const Message& name) {
            if (figure.interval && figure.interval->unseen) {
                attained.unseen = true;
            } else if (figure.interval && figure.interval->relativeWidth() > attained.width) {
                attained.width = figure.interval->relativeWidth();
                attained.widest = name;
            }
        };
        await(result.probability, msg("the probability of ever getting there"));
        await(result.mean, msg("the mean time"));
        for (const double time : m_question.times)
            await(result.points.emplace_back(shareBy(time)), msg("the probability by the time %1", time));
        for (const double level : m_question.levels) {
            await(result.quantiles.emplace_back(quantileAt(level)), msg("the quantile at %1", level));
            attained.unseen = attained.unseen || (!result.quantiles.back().interval && m_all.failures == 0);
        }
        const double span = m_times.empty() ? 0 : m_times[m_times.size() * 99 / 100];
        for (int point = 0; point <= curvePoints && span > 0; ++point)
            result.curve.emplace_back(span * point / curvePoints, shareBy(span * point / curvePoints));
        if (m_all.whileVanishing > 0 && !m_question.until.readsTangible())
            result.simulation.warnings.push_back(warning(
                msg("In %1 of %2 runs the condition first held in a vanishing marking, in which no time passes. "
                    "To count only markings that last, add '&& tangible'.",
                    m_all.whileVanishing, replications.runs())));
        return result;
    }

    SimulationContext& m_context;
    const CompiledNet& m_net;
    const PassageQuestion& m_question;
    std::optional<ArrivalPreview> m_preview;
    bool m_impossible = false;
    std::vector<PassageTally> m_tallies;
    SeldomFirings m_seldom;
    double m_lastTime;
    double m_normalQuantile = studentQuantile(1'000'000, 1 - m_context.options.confidence);

    // As of the last round.
    PassageTally m_all;
    std::vector<double> m_times; ///< Of the arrivals, ascending.
    double m_runs = 0;
};

} // namespace

Result<SimulatedPassage> simulatePassage(const CompiledNet& net, const PassageQuestion& question,
                                         const SimulationOptions& options, const Job& job,
                                         const std::function<void(const SimulatedPassage&)>& onRound) {
    auto maker = processesFor(net);
    if (!maker)
        return maker.errors();
    SimulationContext context(net, std::move(*maker), options, job);
    return PassageSimulator(context, question).run(onRound);
}

} // namespace tangible
