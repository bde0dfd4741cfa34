#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/solve/figure_data.h"
#include "core/analysis/solve/time_points.h"
#include "core/engines/questions.h"
#include "core/results/measured_data.h"

namespace tangible {
namespace {

OptionSpec fromOption(std::optional<double> lastTime = {}) {
    return {.name = "from",
            .valueName = "TIME",
            .help = msg("When accumulating begins."),
            .label = msg("From"),
            .type = OptionType::Number,
            .least = 0,
            .most = lastTime,
            .byDefault = "0"};
}

/// The figures at each time. Null where there are none yet.
using FiguresByTime = std::vector<const MeasuredFigures*>;

/// One table and one chart of some of the figures, with a column and a line for each element.
void addOverTime(Findings& findings, const std::string& id, const Message& title, const Message& unit,
                 QuantityKind kind, const std::vector<double>& times, const FiguresByTime& figures) {
    Table table{id, title, {msg("Time")}};
    Chart chart{.id = id,
                .kind = Chart::Kind::Lines,
                .title = title,
                .xLabel = msg("Time"),
                .yLabel = unit,
                .guarantee = findings.guarantee};
    for (const MeasuredQuantity* quantity : figures.back()->values.ofKind(kind)) {
        table.columns.emplace_back(quantity->name);
        chart.series.push_back({quantity->name});
    }
    if (chart.series.empty())
        return;
    for (std::size_t i = 0; i < times.size(); ++i) {
        Row& row = table.rows.emplace_back(Row{{times[i]}});
        const auto quantities = figures[i] ? figures[i]->values.ofKind(kind) : std::vector<const MeasuredQuantity*>();
        for (std::size_t element = 0; element < chart.series.size(); ++element) {
            const MeasuredValue measured = figures[i] ? quantities[element]->measured : MeasuredValue();
            row.add(measured);
            chart.series[element].samples.push_back(sampleOf(times[i], measured));
        }
    }
    findings.tables.push_back(std::move(table));
    if (times.size() > 1)
        findings.charts.push_back(std::move(chart));
}

MeasuredFigures accumulatedOver(MeasuredFigures averaged, Enclosure interval) {
    for (MeasuredQuantity& quantity : averaged.values) {
        MeasuredValue& measured = quantity.measured;
        if (measured.value)
            *measured.value *= interval.middle();
        if (measured.low && measured.high) {
            const Enclosure total = Enclosure(*measured.low, *measured.high) * interval;
            measured.low = total.low;
            measured.high = total.high;
        }
    }
    return averaged;
}

void addTables(Findings& findings, const std::vector<double>& times, const FiguresOverTime& found,
               const std::vector<MeasuredFigures>& totals) {
    using enum QuantityKind;
    FiguresByTime instant;
    FiguresByTime averaged;
    FiguresByTime accumulated;
    for (std::size_t i = 0; i < times.size(); ++i) {
        const FiguresOverTime::Point& point = found.points[i];
        instant.push_back(&point.instant);
        averaged.push_back(point.averaged ? &*point.averaged : nullptr);
        accumulated.push_back(point.averaged ? &totals[i] : nullptr);
    }
    addOverTime(findings, "measures", msg("Measures over time"), msg("Value"), Measure, times, instant);
    addOverTime(findings, "mean_tokens", msg("Mean tokens over time"), msg("Tokens"), MeanTokens, times, instant);
    addOverTime(findings, "throughput", msg("Throughputs over time"), msg("Firings per unit of time"), Throughput,
                times, instant);
    if (!averaged.back())
        return;
    addOverTime(findings, "averaged_measures", msg("Measures averaged over the interval"), msg("Value"), Measure, times,
                averaged);
    addOverTime(findings, "firings", msg("Firings in the interval"), msg("Firings"), Throughput, times, accumulated);
    addOverTime(findings, "token_time", msg("Tokens accumulated over the interval"), msg("Tokens times time"),
                MeanTokens, times, accumulated);
}

Data pointData(const CompiledNet& net, double time, const FiguresOverTime::Point& point, const MeasuredFigures& total) {
    Data entry;
    entry.add("time", time);
    addMeasuredFigures(entry, net, point.instant);
    if (point.averaged) {
        Data averaged;
        Data accumulated;
        addMeasuredFigures(averaged, net, *point.averaged);
        addMeasuredFigures(accumulated, net, total);
        entry.add("averaged", std::move(averaged)).add("accumulated", std::move(accumulated));
    }
    return entry;
}

Result<Findings> runTransient(const CompiledNet& net, const Request& request, const Job& job) {
    const auto tolerance = toleranceOf(request);
    const auto times = tolerance ? timePointsOf(request) : tolerance.errors();
    const auto from = times ? numberOf(request, fromOption(times->ascending.back())) : times.errors();
    if (!from)
        return from.errors();
    const bool accumulates = request.has("accumulated") || request.has("from");
    const auto found =
        askTransient(net, {times->ascending, accumulates ? std::optional(*from) : std::nullopt}, *tolerance, job);
    if (!found)
        return found.errors();

    Findings findings{.summary = msg("Tangible states: %1. Times: %2.", found->tangible, found->points.size()),
                      .method = describeMethod(found->method),
                      .significantDigits = digitsFor(*tolerance),
                      .warnings = found->warnings,
                      .guarantee = found->guarantee};
    std::vector<MeasuredFigures> totals;
    for (std::size_t i = 0; i < found->points.size(); ++i)
        totals.push_back(accumulatedOver(found->points[i].averaged.value_or(MeasuredFigures()),
                                         Enclosure(times->ascending[i]) - *from));
    addTables(findings, times->ascending, *found, totals);
    Data list = Data::List();
    for (const double time : times->given)
        list.append(pointData(net, time, found->points[times->indexOf(time)], totals[times->indexOf(time)]));
    findings.data.add("tangible", found->tangible).add("points", std::move(list)).add("method", keyOf(found->method));
    findings.data.add("guarantee", keyOf(found->guarantee));
    return findings;
}

} // namespace

Analysis transientAnalysis() {
    return {.name = "transient",
            .title = msg("Figures over time"),
            .description = msg("Find the throughputs, mean tokens and measures at given times after the start."),
            .examples = {"queue.tnet --time 0.5,1,5", "queue.tnet --time 0:10:0.5 --csv",
                         "queue.tnet --time 10 --accumulated --from 2"},
            .options = {timeOption(true),
                        switchOption("accumulated", msg("Accumulated"),
                                     msg("Also give the figures accumulated and averaged up to each time.")),
                        fromOption(), toleranceOption()},
            .run = runTransient};
}

} // namespace tangible
