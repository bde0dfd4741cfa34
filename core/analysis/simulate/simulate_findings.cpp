#include "core/analysis/simulate/simulate_findings.h"

#include "core/analysis/simulate/simulated_figures.h"
#include "core/results/long_results.h"
#include "core/results/measured_data.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace tangible {
namespace {

using Intervals = std::vector<std::optional<Interval>>;

/// The measures, the throughputs or the mean tokens.
struct FigureFamily {
    QuantityKind kind;
    Message title;
    Message elementTitle;
    Message unit;
    Intervals Estimates::*intervals;
    std::vector<std::pair<std::string, ElementRef>> elements{};

    [[nodiscard]] const char* id() const { return keyOf(kind); }

    template <typename Elements>
    FigureFamily& of(const Elements& list) {
        for (const auto& element : list)
            elements.emplace_back(element.name, element.id);
        return *this;
    }
};

std::vector<FigureFamily> figureFamilies(const CompiledNet& net) {
    return {
        FigureFamily{QuantityKind::Measure, msg("Measures"), msg("Measure"), msg("Value"), &Estimates::measures}.of(
            net.measures),
        FigureFamily{QuantityKind::Throughput, msg("Throughputs"), msg("Transition"), msg("Firings per unit of time"),
                     &Estimates::throughput}
            .of(net.transitions),
        FigureFamily{QuantityKind::MeanTokens, msg("Mean tokens"), msg("Place"), msg("Tokens"), &Estimates::meanTokens}
            .of(net.places)};
}

/// The estimates at each time, or in the long run. Rows and JSON are made from them on demand.
struct SimulatedResults {
    std::vector<FigureFamily> families;
    std::vector<Estimates> estimates;
    std::vector<double> times;
    Message note;

    [[nodiscard]] SimulatedFigure figure(const FigureFamily& family, std::size_t point, std::size_t element) const {
        const std::optional<Interval>& interval = (estimates[point].*family.intervals)[element];
        SimulatedFigure found{interval, interval ? note : Message()};
        for (const WithheldFigure& withheld : estimates[point].withheld)
            if (withheld.kind == family.kind && withheld.index == element)
                found.note = withheld.reason;
        return found;
    }

    [[nodiscard]] std::vector<SimulatedFigure> figures(const FigureFamily& family, std::size_t point) const {
        std::vector<SimulatedFigure> all;
        for (const std::optional<Interval>& interval : estimates[point].*family.intervals)
            all.push_back({interval, interval ? note : Message()});
        for (const WithheldFigure& withheld : estimates[point].withheld)
            if (withheld.kind == family.kind)
                all[withheld.index].note = withheld.reason;
        return all;
    }
};

Data intervalsByName(const FigureFamily& family, const std::vector<SimulatedFigure>& figures) {
    Data byName = Data::Object();
    for (std::size_t i = 0; i < figures.size(); ++i)
        byName.add(family.elements[i].first, figures[i].data());
    return byName;
}

/// `family` is one of those of `results`.
Table intervalTable(const std::shared_ptr<const SimulatedResults>& results, const FigureFamily& family) {
    Table table{family.id(), family.title, withIntervalColumns({family.elementTitle})};
    const std::size_t points = results->estimates.size();
    const auto rowAt = [results, &family, points](std::size_t index) {
        const auto& element = family.elements[index / points];
        Row row{{Message(element.first)}, {{element.second}}};
        if (!results->times.empty())
            row.cells.emplace_back(results->times[index % points]);
        results->figure(family, index % points, index / points).addTo(row);
        return row;
    };
    if (results->times.empty()) { // These rows may yet get exact figures beside them.
        for (std::size_t i = 0; i < family.elements.size() * points; ++i)
            table.rows.push_back(rowAt(i));
        return table;
    }
    table.columns.insert(table.columns.begin() + 1, msg("Time"));
    table.everyRowAskedFor = true;
    setRows(table, family.elements.size() * points, rowAt);
    return table;
}

Chart intervalChart(const FigureFamily& family, const std::vector<SimulatedFigure>& figures) {
    Chart chart{.id = family.id(),
                .title = family.title,
                .xLabel = family.elementTitle,
                .yLabel = family.unit,
                .series = {{family.title}},
                .guarantee = Guarantee::Statistical};
    for (std::size_t i = 0; i < figures.size(); ++i) {
        chart.categories.emplace_back(family.elements[i].first);
        chart.categoryElements.push_back(family.elements[i].second);
        chart.series[0].samples.push_back(sampleOf(static_cast<double>(i), figures[i].measured()));
    }
    return chart;
}

Chart chartOverTime(const SimulatedResults& results, const FigureFamily& family, std::size_t mostSamples) {
    constexpr std::size_t mostSeries = 20;
    Chart chart{family.id(), Chart::Kind::Lines, family.title, msg("Time"), family.unit};
    chart.guarantee = Guarantee::Statistical;
    std::vector<std::size_t> ascending(results.times.size());
    std::iota(ascending.begin(), ascending.end(), 0);
    std::ranges::stable_sort(ascending, {}, [&](std::size_t point) { return results.times[point]; });
    const std::size_t curves = std::min(family.elements.size(), mostSeries);
    for (std::size_t i = 0; i < curves; ++i) {
        // A curve goes through the times at which nothing was seen.
        const auto mean = [&](std::size_t at) {
            const std::optional<Interval>& interval = (results.estimates[ascending[at]].*family.intervals)[i];
            return interval ? std::optional(interval->mean) : std::nullopt;
        };
        const auto drawn = samplesToDraw(ascending.size(), mostSamples / curves, mean);
        if (drawn.size() < ascending.size())
            chart.title = thinnedTitle(family.title);
        Series& series = chart.series.emplace_back(Series{family.elements[i].first});
        for (const std::size_t at : drawn) {
            const std::size_t point = ascending[at];
            series.samples.emplace_back(sampleOf(results.times[point], results.figure(family, point, i).measured())).y =
                mean(at);
        }
    }
    return chart;
}

void showFamily(Findings& findings, const std::shared_ptr<const SimulatedResults>& results, const FigureFamily& family,
                Wanted wanted) {
    const bool ofNodes = family.kind != QuantityKind::Measure;
    const std::vector<SimulatedFigure> last = results->figures(family, results->estimates.size() - 1);
    findings.tables.push_back(intervalTable(results, family));
    if (results->times.size() > 1 && wanted.chartSamples > 0)
        findings.charts.push_back(chartOverTime(*results, family, wanted.chartSamples / results->families.size()));
    else if (results->times.size() <= 1 && ofNodes)
        findings.charts.push_back(intervalChart(family, last));
    for (std::size_t i = 0; i < family.elements.size(); ++i) {
        const auto& [name, element] = family.elements[i];
        findings.values.add(family.kind, name, element, last[i].measured());
        if (const std::optional<Interval>& interval = last[i].interval; ofNodes && interval)
            findings.figures.push_back({element, interval->mean, last[i].measured()});
    }
}

/// A warning for each reason, and the key `withheld`.
void reportWithheld(Findings& findings, const std::vector<FigureFamily>& families, const Estimates& estimates) {
    Data list = Data::List();
    std::vector<std::pair<Diagnostic, std::vector<std::string>>> reasons;
    for (const WithheldFigure& figure : estimates.withheld) {
        const auto& [name, element] =
            std::ranges::find(families, figure.kind, &FigureFamily::kind)->elements[figure.index];
        list.append(Data::Object{{"kind", keyOf(figure.kind)}, {"name", name}, {"reason", figure.reason.str()}});
        auto same = std::ranges::find(reasons, figure.reason, [](const auto& each) { return each.first.message; });
        if (same == reasons.end())
            same = reasons.insert(same, {warning(figure.reason), {}});
        same->first.elements.push_back(element);
        same->second.push_back("'" + name + "'");
    }
    for (auto& [diagnostic, names] : reasons) {
        diagnostic.message =
            msg("No honest interval can be given for %1. %2", abbreviated(join(names, ", "), 400), diagnostic.message);
        findings.warnings.push_back(std::move(diagnostic));
    }
    findings.data.add("withheld", std::move(list));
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
    if (std::ranges::count(simulation.estimates[0].withheld, QuantityKind::Measure, &WithheldFigure::kind) == 0)
        warnOfFigures(warnings, families[0], simulation, std::logical_not<>(), [](const std::string& names) {
            return msg(
                "These measures have no estimate, since they divide by zero or by something too rarely seen: %1.",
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

} // namespace

Findings findingsOf(const CompiledNet& net, const Simulation& simulation, const SimulationOptions& options,
                    const std::vector<double>& times, SimulationStage stage, Wanted wanted) {
    const auto results = std::make_shared<const SimulatedResults>(
        SimulatedResults{figureFamilies(net), simulation.estimates, times, noteOnAllFigures(simulation, stage)});
    const std::vector<FigureFamily>& families = results->families;
    Findings findings = startSimulationFindings(simulation, options, stage);
    for (const FigureFamily& family : families) {
        findings.data.add(family.id(),
                          intervalsByName(family, results->figures(family, results->estimates.size() - 1)));
        if (!family.elements.empty())
            showFamily(findings, results, family, wanted);
    }
    const auto pointData = [results](std::size_t point) {
        Data entry = Data::Object{{"time", results->times[point]}};
        for (const FigureFamily& family : results->families)
            entry.add(family.id(), intervalsByName(family, results->figures(family, point)));
        return entry;
    };
    if (!times.empty())
        findings.data.add("points", Data::lazyList(times.size(), pointData));
    reportWithheld(findings, families, simulation.estimates.back());
    warnOfEnds(findings.warnings, net, simulation);
    if (stage != SimulationStage::UnderWay)
        warnOfUnseen(findings.warnings, families, simulation);
    finishSimulationFindings(findings, simulation, options, stage);
    return findings;
}

} // namespace tangible
