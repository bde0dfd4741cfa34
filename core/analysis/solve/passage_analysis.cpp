#include "core/analysis/entries.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/solve/time_points.h"
#include "core/markov/stationary/long_run.h"
#include "core/markov/transient/stiff_transient.h"
#include "core/semantics/stopped_rule.h"
#include "core/support/text.h"

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

/// The chain up to the states in which the passage ends.
struct Passage {
    MarkovModel model;
    std::vector<StateIndex> ends{};
};

Result<Passage> buildPassage(const CompiledNet& net, const std::string& until, Purpose purpose, const Job& job) {
    const bool untilDead = trimmed(until) == "deadlock";
    const auto condition = untilDead ? CompiledExpression(1) : compileCondition(net, until);
    const auto rule = condition ? makeRule(net, purpose) : condition.errors();
    if (!rule)
        return rule.errors();
    auto model = untilDead ? buildMarkovModel(net, **rule, job)
                           : buildMarkovModel(net, *stoppedAt(net, **rule, *condition), job);
    if (!model)
        return model.errors();
    Passage passage{std::move(*model)};
    for (StateIndex state = 0; state < passage.model.chain.size(); ++state)
        if (passage.model.isDead(state) &&
            (*condition)(passage.model.states->marking(state, net.places.size()).data()) != 0)
            passage.ends.push_back(state);
    return passage;
}

struct PassageOutcome {
    double probability = 0;
    std::optional<double> mean{};
    std::vector<std::pair<double, StateIndex>> ends{}; ///< With their probabilities, likeliest first.
    double timeScale = 0;                              ///< The mean time until the chain has settled, whichever way.
};

Result<PassageOutcome> solvePassage(const Passage& passage, double tolerance, const Job& job) {
    const Chain& chain = passage.model.chain;
    if (passage.ends.empty())
        return PassageOutcome{};
    if (chain.size() == 1)
        return PassageOutcome{1, 0, {{1, 0}}};
    const ChainComponents components(chain);
    const auto absorption = solveAbsorption(chain, components, passage.model.initial,
                                            {.tolerance = tolerance / 4, .bytesInUse = passage.model.bytes()}, job);
    if (!absorption)
        return absorption.errors();
    PassageOutcome outcome{.timeScale = std::accumulate(absorption->time.begin(), absorption->time.end(), 0.0)};
    bool certain = true; // Decided from the graph, never from a rounded sum.
    for (std::size_t component = 0; component < components.count(); ++component) {
        const StateIndex first = components.members(component)[0];
        if (std::binary_search(passage.ends.begin(), passage.ends.end(), first)) {
            outcome.probability += absorption->probability[component];
            outcome.ends.emplace_back(absorption->probability[component], first);
        } else if (components.isClosed(component)) {
            certain = false;
        }
    }
    std::sort(outcome.ends.begin(), outcome.ends.end(), [](const auto& a, const auto& b) {
        return std::pair(-a.first, a.second) < std::pair(-b.first, b.second);
    });
    if (certain) {
        outcome.probability = 1;
        outcome.mean = outcome.timeScale;
    }
    return outcome;
}

void addOutcome(Findings& findings, const CompiledNet& net, const std::string& until, const Passage& passage,
                const PassageOutcome& outcome) {
    constexpr std::size_t mostEnds = 1000;
    Table summary{"passage",
                  msg("Time until %1", until),
                  {msg("Quantity"), msg("Value")},
                  {{{msg("Probability of ever getting there"), outcome.probability}},
                   {{msg("Mean time"), outcome.mean ? Cell(*outcome.mean) : Cell()}}}};
    if (!outcome.mean)
        summary.note = passage.ends.empty() ? msg("No reachable marking meets the condition.")
                                            : msg("The net may never get there, so there is no mean time.");
    findings.summary = outcome.mean ? msg("Mean time until %1: %2.", until, *outcome.mean) : summary.note;
    findings.tables.push_back(std::move(summary));
    findings.data.add("probability", outcome.probability)
        .add("mean", outcome.mean)
        .add("tangible", passage.model.chain.size());

    Table ends{"passage_ends", msg("Where it ends"), {msg("Probability"), msg("Marking")}};
    for (const auto& [probability, state] : std::span(outcome.ends).first(std::min(outcome.ends.size(), mostEnds))) {
        const Marking marking = passage.model.states->marking(state, net.places.size());
        ends.rows.push_back({{probability, describeMarking(net, marking.data())}, {.marking = marking}});
    }
    if (outcome.ends.size() > mostEnds)
        ends.note = msg("Only the likeliest %1 of %2 are listed.", mostEnds, outcome.ends.size());
    if (!ends.rows.empty())
        findings.tables.push_back(std::move(ends));
}

/// The probability of having got there by each time. It adds the chart and the method.
Result<std::vector<double>> addDistribution(Findings& findings, const std::string& until, const Passage& passage,
                                            const std::vector<double>& times, double tolerance, const Job& job) {
    Chart chart{.id = "passage",
                .kind = Chart::Kind::Lines,
                .title = msg("Distribution of the time until %1", until),
                .xLabel = msg("Time"),
                .yLabel = msg("Probability"),
                .series = {{until}}};
    std::vector<double> probabilities;
    double absoluteError = 0;
    const auto method = solveTransient(passage.model.chain, passage.model.initial, times,
                                       {.tolerance = tolerance, .bytesInUse = passage.model.bytes()}, job,
                                       [&](std::size_t i, const Evolution& evolution) {
                                           double sum = 0;
                                           for (const StateIndex state : passage.ends)
                                               sum += evolution.probability[state];
                                           absoluteError = evolution.absoluteError;
                                           probabilities.push_back(std::min(1.0, roundedWithin(sum, absoluteError)));
                                           chart.series[0].samples.push_back({times[i], probabilities.back()});
                                           return Done{};
                                       });
    if (!method)
        return method.errors();
    if (times.size() > 1)
        findings.charts.push_back(std::move(chart));
    findings.method = Message::join({findings.method, describeMethod(*method, tolerance, absoluteError)}, " ");
    return probabilities;
}

Result<Findings> runPassage(const CompiledNet& net, const Request& request, const Job& job) {
    const auto tolerance = toleranceOf(request);
    const auto times = tolerance ? timePointsOf(request) : tolerance.errors();
    if (!times)
        return times.errors();
    Findings findings{.method = msg("The probability and the mean are within a relative error of %1.", *tolerance),
                      .significantDigits = digitsFor(*tolerance)};
    if (const auto checked = checkChoices(net, job, findings.warnings); !checked)
        return checked.errors();
    const std::string until = request.text("until");
    const auto passage = buildPassage(net, until, times->given.empty() ? Purpose::LongRun : Purpose::OverTime, job);
    const auto outcome = passage ? solvePassage(*passage, *tolerance, job) : passage.errors();
    if (!outcome)
        return outcome.errors();
    addOutcome(findings, net, until, *passage, *outcome);

    if (times->given.empty()) {
        // A small Markov chain gets its chart unasked; if that fails, nothing that was asked for is missing.
        std::vector<double> spread;
        for (int i = 0; i <= 80; ++i)
            spread.push_back(outcome->timeScale * i / 20);
        if (passage->model.chain.size() <= Squaring::mostStates && outcome->timeScale > 0 &&
            makeRule(net, Purpose::OverTime))
            static_cast<void>(addDistribution(findings, until, *passage, spread, *tolerance, job));
        return findings;
    }
    const auto probabilities = addDistribution(findings, until, *passage, times->ascending, *tolerance, job);
    if (!probabilities)
        return probabilities.errors();
    Table table{"passage_distribution", msg("Probability of having got there"), {msg("Time"), msg("Probability")}};
    Data points = Data::List();
    for (const double time : times->given) {
        const double probability = (*probabilities)[times->indexOf(time)];
        table.rows.push_back({{time, probability}});
        points.append(Data::Object{{"time", time}, {"probability", probability}});
    }
    findings.tables.insert(findings.tables.begin() + 1, std::move(table));
    findings.data.add("points", std::move(points));
    return findings;
}

} // namespace

Analysis passageAnalysis() {
    return {.name = "passage",
            .title = msg("Time until a condition"),
            .description = msg("Find how likely and how soon the net first meets a condition or a deadlock."),
            .examples = {"spooler.tnet --until deadlock", "queue.tnet --until '#queue >= 4' --time 1:10"},
            .options = {{"until", OptionSpec::Kind::Value, "CONDITION",
                         msg("A condition on the marking, such as #queue >= 4, or the word deadlock."), true,
                         msg("Until"), OptionType::Condition},
                        timeOption(false),
                        toleranceOption()},
            .run = runPassage};
}

} // namespace tangible
