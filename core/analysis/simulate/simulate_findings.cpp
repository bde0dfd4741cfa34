#include "core/analysis/simulate/simulate_findings.h"

#include "core/support/text.h"

#include <cmath>

namespace tangible {
namespace {

using Intervals = std::vector<std::optional<Interval>>;

/// The measures, the throughputs or the mean tokens.
struct FigureFamily {
    const char* id;
    Message title;
    Message elementTitle;
    Message unit;
    Intervals Estimates::*intervals;
    std::vector<std::pair<std::string, ElementRef>> elements{};

    template <typename Elements>
    FigureFamily& of(const Elements& list) {
        for (const auto& element : list)
            elements.emplace_back(element.name, element.id);
        return *this;
    }
};

std::vector<FigureFamily> figureFamilies(const CompiledNet& net) {
    return {
        FigureFamily{"measures", msg("Measures"), msg("Measure"), msg("Value"), &Estimates::measures}.of(net.measures),
        FigureFamily{"throughput", msg("Throughputs"), msg("Transition"), msg("Firings per unit of time"),
                     &Estimates::throughput}
            .of(net.transitions),
        FigureFamily{"mean_tokens", msg("Mean tokens"), msg("Place"), msg("Tokens"), &Estimates::meanTokens}.of(
            net.places)};
}

Message asPercent(double share, int digits = 0) {
    return msg("%1%", formatNumber(100 * share, digits > 0 ? digits : share < 0.1 ? 2 : 3));
}

void addIntervalData(Data& object, const std::vector<FigureFamily>& families, const Estimates& estimates) {
    for (const FigureFamily& family : families) {
        Data byName = Data::Object();
        for (std::size_t i = 0; i < family.elements.size(); ++i) {
            Data entry;
            if (const auto& interval = (estimates.*family.intervals)[i]) {
                entry.add("mean", interval->mean).add("low", interval->low).add("high", interval->high);
                if (interval->unseen)
                    entry.add("unseen", true);
            }
            byName.add(family.elements[i].first, std::move(entry));
        }
        object.add(family.id, std::move(byName));
    }
}

void addIntervalCells(Row& row, const std::optional<Interval>& interval) {
    if (!interval)
        row.cells.resize(row.cells.size() + 4);
    else if (interval->unseen && interval->mean == 0)
        row.cells.insert(row.cells.end(), {Cell(), interval->low, interval->high, msg("never seen")});
    else if (interval->unseen || !std::isfinite(interval->relativeWidth()))
        row.cells.insert(row.cells.end(), {interval->mean, interval->low, interval->high,
                                           interval->unseen ? Cell(msg("never varied")) : Cell()});
    else
        row.cells.insert(
            row.cells.end(),
            {interval->mean, interval->low, interval->high,
             interval->low == interval->high ? msg("exact") : msg("± %1", asPercent(interval->relativeWidth()))});
}

Sample sampleOfInterval(double x, const std::optional<Interval>& interval) {
    return interval ? Sample{x, interval->mean, interval->low, interval->high} : Sample{x};
}

Table intervalTable(const FigureFamily& family, const Simulation& simulation, const std::vector<double>& times) {
    Table table{
        family.id, family.title, {family.elementTitle, msg("Estimate"), msg("Low"), msg("High"), msg("Precision")}};
    if (!times.empty())
        table.columns.insert(table.columns.begin() + 1, msg("Time"));
    for (std::size_t i = 0; i < family.elements.size(); ++i)
        for (std::size_t point = 0; point < simulation.estimates.size(); ++point) {
            Row row{{Message(family.elements[i].first)}, {{family.elements[i].second}}};
            if (!times.empty())
                row.cells.emplace_back(times[point]);
            addIntervalCells(row, (simulation.estimates[point].*family.intervals)[i]);
            table.rows.push_back(std::move(row));
        }
    return table;
}

Chart intervalChart(const FigureFamily& family, const Estimates& estimates) {
    Chart chart{.id = family.id, .title = family.title, .xLabel = family.elementTitle, .yLabel = family.unit};
    chart.series = {{family.title}};
    for (std::size_t i = 0; i < family.elements.size(); ++i) {
        chart.categories.emplace_back(family.elements[i].first);
        chart.categoryElements.push_back(family.elements[i].second);
        chart.series[0].samples.push_back(sampleOfInterval(static_cast<double>(i), (estimates.*family.intervals)[i]));
    }
    return chart;
}

Chart chartOverTime(const FigureFamily& family, const Simulation& simulation, const std::vector<double>& times) {
    constexpr std::size_t mostSeries = 20;
    Chart chart{family.id, Chart::Kind::Lines, family.title, msg("Time"), family.unit};
    for (std::size_t i = 0; i < std::min(family.elements.size(), mostSeries); ++i) {
        Series& series = chart.series.emplace_back(Series{family.elements[i].first});
        for (std::size_t point = 0; point < times.size(); ++point)
            series.samples.push_back(
                sampleOfInterval(times[point], (simulation.estimates[point].*family.intervals)[i]));
        std::ranges::stable_sort(series.samples, {}, &Sample::x);
    }
    return chart;
}

/// A warning about the elements of a family whose figure meets a condition at every time.
template <typename Condition, typename Wording>
void warnOfFigures(Diagnostics& warnings, const FigureFamily& family, const Simulation& simulation, Condition condition,
                   Wording wording) {
    Diagnostic found{Status::Warning};
    std::vector<std::string> names;
    for (std::size_t i = 0; i < family.elements.size(); ++i)
        if (std::ranges::all_of(simulation.estimates,
                                [&](const Estimates& e) { return condition((e.*family.intervals)[i]); })) {
            names.push_back("'" + family.elements[i].first + "'");
            found.elements.push_back(family.elements[i].second);
        }
    found.message = wording(abbreviated(join(names, ", "), 400));
    if (!names.empty())
        warnings.push_back(std::move(found));
}

void warnOfUnseen(Diagnostics& warnings, const std::vector<FigureFamily>& families, const Simulation& simulation) {
    const auto isUnseen = [](const std::optional<Interval>& interval) { return interval && interval->unseen; };
    warnOfFigures(warnings, families[0], simulation, isUnseen, [](const std::string& names) {
        return msg("What would change these measures was never seen: %1. It may be rare rather than impossible, so "
                   "each interval only bounds what could have been missed.",
                   names);
    });
    warnOfFigures(warnings, families[0], simulation, std::logical_not<>(), [](const std::string& names) {
        return msg("These measures have no estimate, since they divide by zero or by something too rarely seen: %1.",
                   names);
    });
    if (simulation.deadRuns < simulation.runs)
        warnOfFigures(warnings, families[1], simulation, isUnseen, [](const std::string& names) {
            return msg("These transitions were never seen to fire where it counted: %1. If they are rare rather than "
                       "dead, the figures leave out their effect.",
                       names);
        });
}

void warnOfEnds(Diagnostics& warnings, const CompiledNet& net, const Simulation& simulation) {
    const bool steady = simulation.method != Simulation::Method::Transient;
    if (simulation.deadRuns > 0) {
        const Message where = describeMarking(net, simulation.deadMarking.data());
        warnings.push_back(warning(
            steady ? msg("Runs that ended in a deadlock: %1 of %2, for instance in the marking (%3). In the long run "
                         "nothing fires in them, and the figures count them so.",
                         simulation.deadRuns, simulation.runs, where)
                   : msg("Runs that were in a deadlock by the last time: %1 of %2, for instance in the marking (%3).",
                         simulation.deadRuns, simulation.runs, where)));
    }
    if (simulation.diverged)
        warnings.push_back(
            warning(msg("The runs end up in different recurrent classes, or in parts that they leave too "
                        "rarely to see. The figures are the mean over the runs, which no single run need "
                        "show.")));
}

Message describeMethod(const Simulation& simulation, const SimulationOptions& options) {
    const Message confidence = asPercent(options.confidence, 6);
    if (simulation.method == Simulation::Method::Transient)
        return msg("Independent runs from the initial marking: %1, with the seed %2. The intervals have %3 confidence.",
                   simulation.runs, options.seed, confidence);
    return msg("Independent runs: %1, with the seed %2. The first %3 firings of each are left out as warm-up. The "
               "intervals have %4 confidence.",
               simulation.runs, options.seed, simulation.warmUp, confidence);
}

Message summariseSimulation(const Simulation& simulation, SimulationStage stage) {
    const Message width = asPercent(simulation.attained.width);
    if (!simulation.settled)
        return msg("Firings: %1. Not settled, so the intervals may mislead.", simulation.firings);
    if (simulation.attained.widest.empty() && simulation.deadRuns == 0)
        return msg("Firings: %1.", simulation.firings);
    if (stage == SimulationStage::UnderWay)
        return msg("Firings so far: %1. Precision so far: %2.", simulation.firings, width);
    if (simulation.deadRuns > 0)
        return msg("Firings: %1. Precision: %2. Runs in a deadlock: %3.", simulation.firings, width,
                   asPercent(static_cast<double>(simulation.deadRuns) / static_cast<double>(simulation.runs)));
    return msg("Firings: %1. Precision: %2.", simulation.firings, width);
}

Diagnostic warnOfLimit(const Simulation& simulation, const SimulationOptions& options) {
    if (simulation.attained.width <= options.precision)
        return warning(msg("The simulation stopped at its limit of firings (--max-firings, %1) before it had finished "
                           "its checks. These are the intervals so far.",
                           options.firingLimit()));
    return warning(
        msg("The simulation stopped at its limit of firings (--max-firings, %1) short of the asked precision "
            "of %2: for %3 it is %4. These are the intervals so far.",
            options.firingLimit(), asPercent(options.precision), simulation.attained.widest,
            asPercent(simulation.attained.width)));
}

Data simulationData(const std::vector<FigureFamily>& families, const Simulation& simulation,
                    const SimulationOptions& options, const std::vector<double>& times) {
    Data data;
    addIntervalData(data, families, simulation.estimates.back());
    Data points;
    for (std::size_t point = 0; point < times.size(); ++point) {
        Data entry;
        addIntervalData(entry.add("time", times[point]), families, simulation.estimates[point]);
        points.append(std::move(entry));
    }
    if (!times.empty())
        data.add("points", std::move(points));
    data.add("firings", simulation.firings).add("runs", simulation.runs).add("deadlocked_runs", simulation.deadRuns);
    data.add("seed", options.seed).add("confidence", options.confidence);
    data.add("settled", simulation.settled).add("precision_reached", simulation.finished);
    return data;
}

MeasuredValues simulatedValues(const CompiledNet& net, const Estimates& estimates) {
    MeasuredValues values;
    const auto add = [&](QuantityKind kind, const auto& elements, const Intervals& intervals) {
        for (std::size_t i = 0; i < elements.size(); ++i)
            values.add(kind, elements[i].name, elements[i].id,
                       intervals[i] ? MeasuredValue{intervals[i]->mean, intervals[i]->low, intervals[i]->high,
                                                    Guarantee::Statistical}
                                    : MeasuredValue{.guarantee = Guarantee::Statistical});
    };
    add(QuantityKind::Measure, net.measures, estimates.measures);
    add(QuantityKind::Throughput, net.transitions, estimates.throughput);
    add(QuantityKind::MeanTokens, net.places, estimates.meanTokens);
    return values;
}

} // namespace

Findings findingsOf(const CompiledNet& net, const Simulation& simulation, const SimulationOptions& options,
                    const std::vector<double>& times, SimulationStage stage) {
    const std::vector<FigureFamily> families = figureFamilies(net);
    Findings findings{.title = msg("Simulation"),
                      .summary = summariseSimulation(simulation, stage),
                      .method = describeMethod(simulation, options),
                      .significantDigits = std::clamp(static_cast<int>(3 - std::log10(options.precision)), 4, 8),
                      .data = simulationData(families, simulation, options, times),
                      .values = simulatedValues(net, simulation.estimates.back()),
                      .guarantee = Guarantee::Statistical};
    for (const FigureFamily& family : families) {
        if (family.elements.empty())
            continue;
        findings.tables.push_back(intervalTable(family, simulation, times));
        const bool ofNodes = family.intervals != &Estimates::measures;
        if (times.size() > 1)
            findings.charts.push_back(chartOverTime(family, simulation, times));
        else if (ofNodes)
            findings.charts.push_back(intervalChart(family, simulation.estimates[0]));
        for (std::size_t i = 0; ofNodes && i < family.elements.size(); ++i)
            if (const auto& interval = (simulation.estimates.back().*family.intervals)[i])
                findings.figures.push_back({family.elements[i].second, interval->mean});
    }
    warnOfEnds(findings.warnings, net, simulation);
    if (stage == SimulationStage::Ended) {
        findings.warnings.insert(findings.warnings.end(), simulation.warnings.begin(), simulation.warnings.end());
        warnOfUnseen(findings.warnings, families, simulation);
        if (!simulation.finished)
            findings.warnings.push_back(warnOfLimit(simulation, options));
    }
    return findings;
}

} // namespace tangible
