#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/solve/time_points.h"

#include <cmath>

namespace tangible {
namespace {

struct FiguresAtTime {
    Figures instant{};
    std::optional<Figures> averaged{}; ///< Over the interval that ends here.
    double interval = 0;
};

/// The figures of a distribution, cut to the digits that its absolute error leaves.
Result<Figures> figuresWithin(const CompiledNet& net, const MarkovModel& model, const std::vector<double>& weights,
                              double absoluteError, double tolerance, const Job& job, Diagnostics& warnings) {
    auto figures = evaluateRewards(net, model, weights, {}, TokenDistributions::Skip, job.limits().threads);
    if (!figures)
        return figures;
    std::vector<double> largest(2 * net.transitions.size());
    for (std::size_t i = 0; i < model.labels->size(); ++i)
        if (const std::uint32_t counter = (*model.labels)[i].counter; counter != RateLabel::noCounter)
            largest[counter] = std::max(largest[counter], model.chain.rates()[i]);
    for (std::size_t t = 0; t < net.transitions.size(); ++t)
        figures->throughput[t] = roundedWithin(figures->throughput[t], absoluteError * largest[t]);
    for (double& tokens : figures->meanTokens)
        tokens = roundedWithin(tokens, absoluteError * std::max(1.0, tokens));
    // Only cancellation is worth a warning; the method's sentence gives the absolute error.
    const std::vector<double> errors = measureErrors(net, *figures, 1e-14, absoluteError);
    Diagnostics found;
    for (std::size_t m = 0; m < net.measures.size(); ++m)
        if (!figures->measures[m])
            found.push_back(warning(msg("Measure '%1' has no value at some times: it divides by zero there or is "
                                        "otherwise undefined.",
                                        net.measures[m].name),
                                    net.measures[m].id));
    const Diagnostics settled = settleMeasures(net, measureErrors(net, *figures, 1e-14), tolerance, *figures);
    found.insert(found.end(), settled.begin(), settled.end());
    const Diagnostics doubts = doubtFaintMeasures(net, absoluteError, tolerance, *figures);
    found.insert(found.end(), doubts.begin(), doubts.end());
    for (Diagnostic& one : found)
        if (std::none_of(warnings.begin(), warnings.end(),
                         [&](const Diagnostic& known) { return known.elements == one.elements; }))
            warnings.push_back(std::move(one));
    for (std::size_t m = 0; m < errors.size(); ++m)
        if (auto& value = figures->measures[m])
            value = roundedWithin(*value, errors[m]);
    return figures;
}

/// One table and one chart of some of the figures, with a column and a line for each element.
template <typename Elements, typename ValueAt>
void addOverTime(Findings& findings, const std::string& id, const Message& title, const Message& unit,
                 const Elements& elements, const std::vector<double>& times, ValueAt valueAt) {
    if (elements.empty())
        return;
    Table table{id, title, {msg("Time")}};
    Chart chart{.id = id, .kind = Chart::Kind::Lines, .title = title, .xLabel = msg("Time"), .yLabel = unit};
    for (const double time : times)
        table.rows.push_back({{time}});
    for (std::size_t element = 0; element < elements.size(); ++element) {
        table.columns.emplace_back(elements[element].name);
        chart.series.push_back({elements[element].name});
        for (std::size_t i = 0; i < times.size(); ++i) {
            const std::optional<double> value = valueAt(i, element);
            table.rows[i].cells.push_back(value ? Cell(*value) : Cell());
            chart.series.back().samples.push_back({times[i], value});
        }
    }
    findings.tables.push_back(std::move(table));
    if (times.size() > 1)
        findings.charts.push_back(std::move(chart));
}

Figures accumulatedOf(const FiguresAtTime& point) {
    Figures total = *point.averaged;
    for (std::vector<double>* values : {&total.throughput, &total.meanTokens, &total.inProgress, &total.resourceUse})
        for (double& value : *values)
            value *= point.interval;
    for (std::optional<double>& value : total.measures)
        if (value)
            *value *= point.interval;
    return total;
}

void addTables(Findings& findings, const CompiledNet& net, const std::vector<double>& times,
               const std::vector<FiguresAtTime>& points) {
    addOverTime(findings, "measures", msg("Measures over time"), msg("Value"), net.measures, times,
                [&](std::size_t i, std::size_t m) { return points[i].instant.measures[m]; });
    addOverTime(findings, "mean_tokens", msg("Mean tokens over time"), msg("Tokens"), net.places, times,
                [&](std::size_t i, std::size_t p) { return points[i].instant.meanTokens[p]; });
    addOverTime(findings, "throughput", msg("Throughputs over time"), msg("Firings per unit of time"), net.transitions,
                times, [&](std::size_t i, std::size_t t) { return points[i].instant.throughput[t]; });
    if (!points.back().averaged)
        return;
    const auto averaged = [&](auto valueIn) {
        return [&points, valueIn](std::size_t i, std::size_t element) {
            return points[i].averaged ? std::optional<double>(valueIn(*points[i].averaged, element, points[i].interval))
                                      : std::nullopt;
        };
    };
    addOverTime(findings, "averaged_measures", msg("Measures averaged over the interval"), msg("Value"), net.measures,
                times, averaged([](const Figures& f, std::size_t m, double) { return f.measures[m]; }));
    addOverTime(findings, "firings", msg("Firings in the interval"), msg("Firings"), net.transitions, times,
                averaged([](const Figures& f, std::size_t t, double length) { return f.throughput[t] * length; }));
    addOverTime(findings, "token_time", msg("Tokens accumulated over the interval"), msg("Tokens times time"),
                net.places, times,
                averaged([](const Figures& f, std::size_t p, double length) { return f.meanTokens[p] * length; }));
}

Data pointData(const CompiledNet& net, double time, const FiguresAtTime& point) {
    Data entry;
    entry.add("time", time);
    addFigures(entry, net, point.instant);
    if (point.averaged) {
        Data averaged;
        Data accumulated;
        addFigures(averaged, net, *point.averaged);
        addFigures(accumulated, net, accumulatedOf(point));
        entry.add("averaged", std::move(averaged)).add("accumulated", std::move(accumulated));
    }
    return entry;
}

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

Result<Findings> runTransient(const CompiledNet& net, const Request& request, const Job& job) {
    const auto tolerance = toleranceOf(request);
    const auto times = tolerance ? timePointsOf(request) : tolerance.errors();
    const auto from = times ? numberOf(request, fromOption(times->ascending.back())) : times.errors();
    if (!from)
        return from.errors();
    Findings findings{.significantDigits = digitsFor(*tolerance)};
    if (const auto checked = checkChoices(net, job, findings.warnings); !checked)
        return checked.errors();
    const auto model = buildMarkovModel(net, Purpose::OverTime, job);
    if (!model)
        return model.errors();

    TransientOptions options{.tolerance = *tolerance, .bytesInUse = model->bytes()};
    if (request.has("accumulated") || request.has("from"))
        options.accumulateFrom = *from;
    std::vector<FiguresAtTime> points;
    double absoluteError = 0;
    const auto figuresOf = [&](const std::vector<double>& weights) {
        return figuresWithin(net, *model, weights, absoluteError, *tolerance, job, findings.warnings);
    };
    const auto method = solveTransient(model->chain, model->initial, times->ascending, options, job,
                                       [&](std::size_t i, const Evolution& evolution) -> Result<Done> {
                                           absoluteError = evolution.absoluteError;
                                           auto instant = figuresOf(evolution.probability);
                                           if (!instant)
                                               return instant.errors();
                                           FiguresAtTime& point = points.emplace_back(FiguresAtTime{
                                               std::move(*instant), std::nullopt, times->ascending[i] - *from});
                                           if (evolution.timeSpent.empty())
                                               return Done{};
                                           std::vector<double> shares = evolution.timeSpent;
                                           for (double& share : shares)
                                               share /= point.interval;
                                           auto averaged = point.interval > 0 ? figuresOf(shares) : point.instant;
                                           if (!averaged)
                                               return averaged.errors();
                                           point.averaged = std::move(*averaged);
                                           return Done{};
                                       });
    if (!method)
        return method.errors();

    addTables(findings, net, times->ascending, points);
    findings.method = describeMethod(*method, *tolerance, absoluteError);
    findings.summary = msg("Tangible states: %1. Times: %2.", model->chain.size(), points.size());
    Data list = Data::List();
    for (const double time : times->given)
        list.append(pointData(net, time, points[times->indexOf(time)]));
    findings.data.add("tangible", model->chain.size()).add("points", std::move(list)).add("method", keyOf(*method));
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
