#include "core/analysis/entries.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/solve/time_points.h"
#include "core/engines/questions.h"
#include "core/results/measured_data.h"
#include "core/results/measured_text.h"

namespace tangible {
namespace {

void addOutcome(Findings& findings, const std::string& until, const PassageTime& passage) {
    Table summary{"passage",
                  msg("Time until %1", until),
                  {msg("Quantity"), msg("Value")},
                  {{{msg("Probability of ever getting there")}}, {{msg("Mean time")}}}};
    summary.rows[0].add(passage.probability);
    if (passage.mean) {
        summary.rows[1].add(*passage.mean);
    } else {
        summary.rows[1].cells.emplace_back();
        summary.note = passage.endCount == 0 ? msg("No reachable marking meets the condition.")
                                             : msg("The net may never get there, so there is no mean time.");
    }
    findings.summary =
        passage.mean ? msg("Mean time until %1: %2.", until, figureText(*passage.mean, 6)) : summary.note;
    findings.tables.push_back(std::move(summary));
}

void addEnds(Findings& findings, const CompiledNet& net, const PassageTime& passage) {
    Table ends{"passage_ends", msg("Where it ends"), {msg("Probability"), msg("Marking")}};
    for (const auto& [probability, marking] : passage.ends)
        ends.rows.emplace_back(Row{.pointer = {.marking = marking}})
            .add(probability)
            .cells.emplace_back(describeMarking(net, marking.data()));
    if (passage.endCount > passage.ends.size())
        ends.note = msg("Only the likeliest %1 of %2 are listed.", passage.ends.size(), passage.endCount);
    if (!ends.rows.empty())
        findings.tables.push_back(std::move(ends));
    if (passage.fleetingEnd)
        findings.warnings.push_back(warning(
            msg("Counting vanishing markings changes the answer: the condition holds for no time in (%1), and need not "
                "hold in the tangible markings that follow. To count only those, add '&& tangible' to the condition.",
                describeMarking(net, passage.fleetingEnd->data()))));
}

Chart passageChart(const std::string& until, const PassageTime& passage) {
    Chart chart{.id = "passage",
                .kind = Chart::Kind::Lines,
                .title = msg("Distribution of the time until %1", until),
                .xLabel = msg("Time"),
                .yLabel = msg("Probability"),
                .series = {{until}},
                .guarantee = passage.guarantee};
    for (std::size_t i = 0; i < passage.times.size(); ++i)
        chart.series[0].samples.push_back(sampleOf(passage.times[i], passage.byThen[i]));
    return chart;
}

/// The probability of having got there by each time, in the user's order.
struct ProbabilitiesByTime {
    std::vector<double> times;
    PackedValues byThen{};
};

Data passageData(const PassageTime& passage, const std::shared_ptr<const ProbabilitiesByTime>& points) {
    const MeasuredValue mean = passage.mean.value_or(MeasuredValue());
    Data data;
    data.add("probability", valueData(passage.probability))
        .add("mean", valueData(mean))
        .add("tangible", passage.tangible);
    if (!points->times.empty())
        data.add("points", Data::lazyList(points->times.size(), [points](std::size_t i) {
                     const MeasuredValue byThen = points->byThen[i];
                     return Data::Object{{"time", points->times[i]},
                                         {"probability", valueData(byThen)},
                                         {"intervals", Data::Object{{"probability", intervalData(byThen)}}}};
                 }));
    data.add("intervals",
             Data::Object{{"probability", intervalData(passage.probability)}, {"mean", intervalData(mean)}});
    data.add("guarantee", keyOf(passage.guarantee));
    return data;
}

Result<Findings> runPassage(const CompiledNet& net, const Request& request, const Job& job) {
    const std::string until = request.text("until");
    const auto tolerance = toleranceOf(request);
    const auto times = tolerance ? timePointsOf(request) : tolerance.errors();
    const auto target = times ? parseStateCondition(net, until) : times.errors();
    const auto passage = target ? askPassage(net, *target, times->ascending, *tolerance, job) : target.errors();
    if (!passage)
        return passage.errors();

    const auto points = std::make_shared<ProbabilitiesByTime>(ProbabilitiesByTime{times->given});
    for (const double time : times->given)
        points->byThen.append(passage->byThen[times->indexOf(time)]);
    Findings findings{.method = msg("The probability and the mean come from a chain that starts again at each end."),
                      .significantDigits = digitsFor(*tolerance),
                      .warnings = passage->warnings,
                      .data = passageData(*passage, points),
                      .guarantee = passage->guarantee};
    addOutcome(findings, until, *passage);
    Table table{"passage_distribution", msg("Probability of having got there"), {msg("Time"), msg("Probability")}};
    table.everyRowAskedFor = true;
    setRows(table, points->times.size(),
            [points](std::size_t i) { return Row{{points->times[i]}}.add(points->byThen[i]); });
    if (table.rowCount() > 0) {
        findings.tables.push_back(std::move(table));
        findings.method = Message::join({findings.method, describeMethod(passage->method)}, " ");
    }
    addEnds(findings, net, *passage);
    if (passage->times.size() > 1 && request.wanted.chartSamples > 0)
        findings.charts.push_back(passageChart(until, *passage));
    return findings;
}

} // namespace

Analysis passageAnalysis() {
    return {
        .name = "passage",
        .title = msg("Time until a condition"),
        .description = msg("Find how likely and how soon the net first meets a condition or a deadlock."),
        .examples = {"spooler.tnet --until deadlock", "queue.tnet --until '#queue >= 4' --time 1:10"},
        .options = {{"until", OptionSpec::Kind::Value, "CONDITION",
                     msg("A condition on the marking, such as #queue >= 4, which may also say deadlock or tangible."),
                     true, msg("Until"), OptionType::Condition},
                    timeOption(false),
                    toleranceOption()},
        .run = runPassage};
}

} // namespace tangible
