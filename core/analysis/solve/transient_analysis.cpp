#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/solve/figure_data.h"
#include "core/analysis/solve/time_points.h"
#include "core/engines/questions.h"
#include "core/results/measured_data.h"
#include "core/support/checkpoint.h"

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

enum class OverTime : std::uint8_t { Instant, Averaged, Accumulated };

/// All that was found. Rows and JSON are made from it on demand.
struct TransientResults {
    CompiledNet net;
    TimePoints times;
    double from;
    TransientFigures found;

    [[nodiscard]] std::size_t count() const { return times.ascending.size(); }
    /// The position of the first time that the interval has reached, or `count()`.
    [[nodiscard]] std::size_t firstAveraged() const {
        return found.quantities.empty() ? count() : count() - found.averaged.size() / found.quantities.size();
    }

    [[nodiscard]] MeasuredValue figure(OverTime which, std::size_t time, std::size_t quantity) const {
        const std::size_t perTime = found.quantities.size();
        if (which == OverTime::Instant)
            return found.instant[time * perTime + quantity];
        if (time < firstAveraged())
            return {};
        MeasuredValue measured = found.averaged[(time - firstAveraged()) * perTime + quantity];
        if (which == OverTime::Averaged)
            return measured;
        const Enclosure interval = Enclosure(times.ascending[time]) - from;
        if (measured.value)
            *measured.value *= interval.middle();
        if (measured.low && measured.high) {
            const Enclosure total = Enclosure(*measured.low, *measured.high) * interval;
            measured.low = total.low;
            measured.high = total.high;
        }
        return measured;
    }

    [[nodiscard]] Data withFigures(Data object, OverTime which, std::size_t time) const {
        MeasuredFigures figures;
        for (std::size_t q = 0; q < found.quantities.size(); ++q) {
            const MeasuredQuantity& quantity = found.quantities[q];
            figures.values.add(quantity.kind, quantity.name, quantity.element, figure(which, time, q));
        }
        addMeasuredFigures(object, net, figures);
        return object;
    }

    [[nodiscard]] Data pointData(double time) const {
        const std::size_t at = times.indexOf(time);
        Data entry = withFigures(Data::Object{{"time", time}}, OverTime::Instant, at);
        if (at >= firstAveraged())
            entry.add("averaged", withFigures({}, OverTime::Averaged, at))
                .add("accumulated", withFigures({}, OverTime::Accumulated, at));
        return entry;
    }
};

/// One table and one chart of some of the figures, with a column and a line for each element.
struct OverTimePart {
    std::string id;
    Message title;
    Message unit;
    QuantityKind kind;
    OverTime which;
};

Chart chartOverTime(const TransientResults& results, const OverTimePart& part,
                    const std::vector<std::size_t>& quantities, std::size_t mostInACurve) {
    Chart chart{.id = part.id,
                .kind = Chart::Kind::Lines,
                .title = part.title,
                .xLabel = msg("Time"),
                .yLabel = part.unit,
                .guarantee = results.found.guarantee};
    for (const std::size_t q : quantities) {
        Series& series = chart.series.emplace_back(Series{results.found.quantities[q].name});
        const auto drawn = samplesToDraw(results.count(), mostInACurve,
                                         [&](std::size_t time) { return results.figure(part.which, time, q).value; });
        if (drawn.size() < results.count())
            chart.title = thinnedTitle(part.title);
        checkRoomFor(drawn.size() * sizeof(Sample));
        series.samples.reserve(drawn.size());
        for (const std::size_t time : drawn)
            series.samples.push_back(sampleOf(results.times.ascending[time], results.figure(part.which, time, q)));
    }
    return chart;
}

void addOverTime(Findings& findings, const std::shared_ptr<const TransientResults>& results, const OverTimePart& part,
                 Wanted wanted) {
    const std::vector<MeasuredQuantity>& all = results->found.quantities;
    Table table{.id = part.id, .title = part.title, .columns = {msg("Time")}, .everyRowAskedFor = true};
    std::vector<std::size_t> quantities;
    for (std::size_t q = 0; q < all.size(); ++q) {
        if (all[q].kind != part.kind)
            continue;
        quantities.push_back(q);
        table.columns.emplace_back(all[q].name);
    }
    if (quantities.empty())
        return;
    setRows(table, results->count(), [results, quantities, which = part.which](std::size_t time) {
        Row row{{results->times.ascending[time]}};
        row.cells.reserve(1 + quantities.size());
        row.measured.reserve(1 + quantities.size());
        for (const std::size_t q : quantities)
            row.add(results->figure(which, time, q));
        return row;
    });
    findings.tables.push_back(std::move(table));
    const std::size_t curves = all.size() * (results->found.averaged.size() > 0 ? 2 : 1);
    if (results->count() > 1 && wanted.chartSamples > 0)
        findings.charts.push_back(chartOverTime(*results, part, quantities, wanted.chartSamples / curves));
}

void addTables(Findings& findings, const std::shared_ptr<const TransientResults>& results, Wanted wanted) {
    using enum QuantityKind;
    using enum OverTime;
    const std::vector<OverTimePart> parts{
        {"measures", msg("Measures over time"), msg("Value"), Measure, Instant},
        {"mean_tokens", msg("Mean tokens over time"), msg("Tokens"), MeanTokens, Instant},
        {"throughput", msg("Throughputs over time"), msg("Firings per unit of time"), Throughput, Instant},
        {"averaged_measures", msg("Measures averaged over the interval"), msg("Value"), Measure, Averaged},
        {"firings", msg("Firings in the interval"), msg("Firings"), Throughput, Accumulated},
        {"token_time", msg("Tokens accumulated over the interval"), msg("Tokens times time"), MeanTokens, Accumulated}};
    for (const OverTimePart& part : parts)
        if (part.which == Instant || results->firstAveraged() < results->count())
            addOverTime(findings, results, part, wanted);
}

Result<Findings> runTransient(const CompiledNet& net, const Request& request, const Job& job) {
    const auto tolerance = toleranceOf(request);
    const auto times = tolerance ? timePointsOf(request) : tolerance.errors();
    const auto from = times ? numberOf(request, fromOption(times->ascending.back())) : times.errors();
    if (!from)
        return from.errors();
    const bool accumulates = request.has("accumulated") || request.has("from");
    auto found =
        askTransient(net, {times->ascending, accumulates ? std::optional(*from) : std::nullopt}, *tolerance, job);
    if (!found)
        return found.errors();

    Findings findings{.summary = msg("Tangible states: %1. Times: %2.", found->tangible, times->ascending.size()),
                      .method = describeMethod(found->method),
                      .significantDigits = digitsFor(*tolerance),
                      .warnings = found->warnings,
                      .guarantee = found->guarantee};
    const auto results =
        std::make_shared<const TransientResults>(TransientResults{net, *times, *from, std::move(*found)});
    addTables(findings, results, request.wanted);
    const auto pointData = [results](std::size_t i) { return results->pointData(results->times.given[i]); };
    findings.data.add("tangible", results->found.tangible)
        .add("points", Data::lazyList(times->given.size(), pointData));
    findings.data.add("method", keyOf(results->found.method)).add("guarantee", keyOf(results->found.guarantee));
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
