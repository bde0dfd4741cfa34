#include "core/analysis/simulate/passage_estimates.h"

#include "core/analysis/simulate/simulated_figures.h"

#include <algorithm>

namespace tangible {
namespace {

class PassageWriter {
public:
    PassageWriter(Findings& findings, Message note) : m_findings(findings), m_note(std::move(note)) {}

    /// Adds a row, and gives the figure's data.
    Data add(Table& table, Cell label, const PassageFigure& estimate) {
        const SimulatedFigure figure = figureOf(estimate);
        figure.addTo(table.rows.emplace_back(Row{{std::move(label)}}));
        if (!figure.interval && std::ranges::count(m_findings.warnings, figure.note, &Diagnostic::message) == 0)
            m_findings.warnings.push_back(warning(figure.note));
        return figure.data();
    }

    /// A table and a list under `key`, with an entry for each of the arguments, unless there are none.
    void addList(Table table, const char* key, std::pair<const char*, const char*> members,
                 const std::vector<double>& arguments, const std::vector<PassageFigure>& estimates) {
        Data list = Data::List();
        for (std::size_t i = 0; i < arguments.size(); ++i)
            list.append(
                Data::Object{{members.first, arguments[i]}, {members.second, add(table, arguments[i], estimates[i])}});
        if (arguments.empty())
            return;
        m_findings.tables.push_back(std::move(table));
        m_findings.data.add(key, std::move(list));
    }

    [[nodiscard]] SimulatedFigure figureOf(const PassageFigure& estimate) const {
        return {estimate.interval, estimate.interval ? m_note : estimate.whyNone};
    }

private:
    Findings& m_findings;
    Message m_note;
};

} // namespace

Findings findingsOf(const SimulatedPassage& passage, const PassageQuestion& question, const std::string& until,
                    const SimulationOptions& options, SimulationStage stage) {
    Findings findings = startSimulationFindings(passage.simulation, options, stage);
    PassageWriter writer(findings, noteOnAllFigures(passage.simulation, stage));
    Table summary{"passage", msg("Time until %1", until), withIntervalColumns({msg("Quantity")})};
    findings.data.add("probability",
                      writer.add(summary, msg("Probability of ever getting there"), passage.probability));
    findings.data.add("mean", writer.add(summary, msg("Mean time"), passage.mean));
    findings.tables.push_back(std::move(summary));
    findings.values.add(QuantityKind::Measure, "probability", {}, writer.figureOf(passage.probability).measured());
    findings.values.add(QuantityKind::Measure, "mean", {}, writer.figureOf(passage.mean).measured());
    writer.addList({"passage_distribution", msg("Probability of having got there"), withIntervalColumns({msg("Time")})},
                   "points", {"time", "probability"}, question.times, passage.points);
    writer.addList({"quantiles", msg("Quantiles of the time"), withIntervalColumns({msg("Level")})}, "quantiles",
                   {"level", "time"}, question.levels, passage.quantiles);

    Chart chart{.id = "passage",
                .kind = Chart::Kind::Lines,
                .title = msg("Distribution of the time until %1", until),
                .xLabel = msg("Time"),
                .yLabel = msg("Probability"),
                .series = {{until}},
                .guarantee = Guarantee::Statistical};
    for (const auto& [time, estimate] : passage.curve) {
        Sample& sample = chart.series[0].samples.emplace_back(sampleOf(time, writer.figureOf(estimate).measured()));
        if (estimate.interval) // The curve starts from 0, where no run has got there yet.
            sample.y = estimate.interval->mean;
    }
    if (!passage.curve.empty())
        findings.charts.push_back(std::move(chart));
    finishSimulationFindings(findings, passage.simulation, options, stage);
    return findings;
}

} // namespace tangible
