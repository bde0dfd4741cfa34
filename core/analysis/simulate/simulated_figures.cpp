#include "core/analysis/simulate/simulated_figures.h"

#include "core/results/measured_data.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible {
namespace {

Message describeSimulationMethod(const Simulation& simulation, const SimulationOptions& options) {
    const Message confidence = asPercent(options.confidence, 6);
    if (simulation.method == Simulation::Method::Transient)
        return msg("Independent runs from the initial marking: %1, with the seed %2. The intervals have %3 confidence.",
                   simulation.runs, options.seed, confidence);
    Message plain = msg("Independent runs: %1, with the seed %2. The first %3 firings of each are left out as "
                        "warm-up. The intervals have %4 confidence.",
                        simulation.runs, options.seed, simulation.warmUp, confidence);
    if (!options.rare)
        return plain;
    return Message::join({plain, simulation.splitFirings > 0
                                     ? msg("The rare terms of the measures come from splitting, in %1 of the firings.",
                                           simulation.splitFirings)
                                     : msg("No term of the measures is rare, so none needed splitting.")},
                         " ");
}

Message summariseSimulation(const Simulation& simulation, SimulationStage stage) {
    const Message width = asPercent(simulation.attained.width);
    if (!simulation.settled)
        return msg("Firings: %1. Not settled, so the intervals may mislead.", simulation.firings);
    if ((simulation.attained.widest.empty() && simulation.deadRuns == 0) || !std::isfinite(simulation.attained.width))
        return msg("Firings: %1.", simulation.firings);
    if (stage != SimulationStage::Ended)
        return msg("Firings so far: %1. Precision so far: %2.", simulation.firings, width);
    if (simulation.deadRuns > 0)
        return msg("Firings: %1. Precision: %2. Runs in a deadlock: %3.", simulation.firings, width,
                   asPercent(static_cast<double>(simulation.deadRuns) / static_cast<double>(simulation.runs)));
    return msg("Firings: %1. Precision: %2.", simulation.firings, width);
}

Diagnostic warnOfLimit(const Simulation& simulation, const SimulationOptions& options) {
    if (simulation.attained.width <= options.precision || !std::isfinite(simulation.attained.width))
        return warning(msg("The simulation stopped at its limit of firings (--max-firings, %1) before it had finished "
                           "its checks. These are the intervals so far.",
                           options.firingLimit()));
    return warning(
        msg("The simulation stopped at its limit of firings (--max-firings, %1) short of the asked precision "
            "of %2: for %3 it is %4. These are the intervals so far.",
            options.firingLimit(), asPercent(options.precision), simulation.attained.widest,
            asPercent(simulation.attained.width)));
}

} // namespace

Message asPercent(double share, int digits) {
    const double percent = 100 * share;
    return msg("%1%", digits == 0 && percent >= 1000 ? formatNumber(std::round(percent))
                                                     : formatNumber(percent, digits > 0    ? digits
                                                                             : share < 0.1 ? 2
                                                                                           : 3));
}

MeasuredValue SimulatedFigure::measured() const {
    MeasuredValue figure{.guarantee = Guarantee::Statistical, .note = note};
    if (!interval)
        return figure;
    figure.low = interval->low;
    figure.high = interval->high;
    if (!interval->unseen || interval->mean != 0)
        figure.value = interval->mean;
    if (interval->unseen)
        figure.note =
            msg("What would change it was never seen, so the interval only bounds what could have been missed.");
    return figure;
}

Data SimulatedFigure::data() const {
    Data entry;
    if (interval)
        entry.add("mean", interval->mean).add("low", interval->low).add("high", interval->high);
    if (interval && interval->unseen)
        entry.add("unseen", true);
    return entry;
}

void SimulatedFigure::addTo(Row& row) const {
    row.add(measured());
    if (!interval) {
        row.cells.insert(row.cells.end(), {Cell(), Cell(), note.empty() ? Cell() : Cell(msg("withheld"))});
        return;
    }
    Cell precision;
    if (interval->unseen)
        precision = interval->mean == 0 ? msg("never seen") : msg("never varied");
    else if (interval->low == interval->high)
        precision = msg("exact");
    else if (std::isfinite(interval->relativeWidth()))
        precision = msg("± %1", asPercent(interval->relativeWidth()));
    row.cells.insert(row.cells.end(), {interval->low, interval->high, precision});
}

std::vector<Message> withIntervalColumns(std::vector<Message> columns) {
    columns.insert(columns.end(), {msg("Estimate"), msg("Low"), msg("High"), msg("Precision")});
    return columns;
}

Message noteOnAllFigures(const Simulation& simulation, SimulationStage stage) {
    if (!simulation.settled)
        return msg("The runs have not settled, so the interval may mislead.");
    return stage == SimulationStage::CutShort ? msg("The simulation was cut short.") : Message();
}

Findings startSimulationFindings(const Simulation& simulation, const SimulationOptions& options,
                                 SimulationStage stage) {
    const bool cutShort = stage == SimulationStage::CutShort;
    const Message summary = summariseSimulation(simulation, stage);
    return {.title = cutShort ? msg("Simulation (cut short)") : msg("Simulation"),
            .summary = cutShort ? msg("Cut short. %1", summary) : summary,
            .method = describeSimulationMethod(simulation, options),
            .significantDigits = std::clamp(static_cast<int>(3 - std::log10(options.precision)), 4, 8),
            .guarantee = Guarantee::Statistical};
}

void finishSimulationFindings(Findings& findings, const Simulation& simulation, const SimulationOptions& options,
                              SimulationStage stage) {
    Data& data = findings.data;
    data.add("firings", simulation.firings).add("runs", simulation.runs).add("deadlocked_runs", simulation.deadRuns);
    data.add("seed", options.seed).add("confidence", options.confidence);
    data.add("settled", simulation.settled).add("precision_reached", simulation.finished);
    data.add("cut_short", stage == SimulationStage::CutShort).add("guarantee", keyOf(Guarantee::Statistical));
    if (stage == SimulationStage::UnderWay)
        return;
    findings.warnings.insert(findings.warnings.end(), simulation.warnings.begin(), simulation.warnings.end());
    if (stage == SimulationStage::Ended) {
        if (!simulation.finished)
            findings.warnings.push_back(warnOfLimit(simulation, options));
        return;
    }
    findings.warnings.insert(findings.warnings.begin(),
                             warning(msg("The simulation was cut short after %1 firings, before it had reached the "
                                         "asked precision and finished its checks. These are the intervals so far.",
                                         simulation.firings)));
    // A table or a chart may be shown or saved alone.
    for (Table& table : findings.tables)
        table.title = msg("%1 (cut short)", table.title);
    for (Chart& chart : findings.charts)
        chart.title = msg("%1 (cut short)", chart.title);
}

} // namespace tangible
