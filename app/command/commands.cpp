#include "app/command/commands.h"

#include "app/command/file_commands.h"
#include "app/command/rewrite_commands.h"
#include "core/analysis/sweep/experiment.h"

#include <algorithm>

namespace tangible::cli {
namespace {

Result<Findings> runSavedExperiment(const Invocation& invocation, const Request& request, const Job& job) {
    const auto experiment = findExperiment(*request.net, invocation.operand);
    if (!experiment)
        return experiment.errors();
    return runExperiment(*experiment, request, job);
}

Command runCommand() {
    return {.name = "run",
            .title = msg("Experiments saved in the model"),
            .description = msg("Runs the experiment called NAME. The name may be left out if the model holds only one. "
                               "'info' lists the experiments."),
            .examples = {"queue.tnet"},
            .operand = {"NAME"},
            .run = runSavedExperiment};
}

Result<Findings> saveChartOf(Findings findings, const Graphics& graphics, const Invocation& invocation) {
    if (findings.charts.empty())
        return Diagnostic{Status::NotApplicable, msg("These results have no chart. Leave --chart out.")};
    const auto named = std::ranges::find(findings.charts, invocation.table, &Chart::id);
    const auto saved = graphics.saveChart(named == findings.charts.end() ? findings.charts.front() : *named,
                                          invocation.options.at("chart").back(), findings.warnings);
    if (!saved)
        return saved.errors();
    return findings;
}

Command withChartFlag(Command command, const Graphics& graphics) {
    command.options.push_back(
        {.name = "chart",
         .valueName = "OUT",
         .help = msg("Also write the first chart, or that of --table, as .svg, .pdf, .png or .csv."),
         .type = OptionType::File});
    command.run = [run = command.run, &graphics](const Invocation& invocation, Request request, const Job& job) {
        const bool charted = request.options.erase("chart") > 0;
        auto findings = run(invocation, request, job);
        return findings && charted ? saveChartOf(std::move(*findings), graphics, invocation) : findings;
    };
    return command;
}

} // namespace

Executable commandLineProgram(const Graphics& graphics) {
    Executable program{.name = "tangible-cli",
                       .description =
                           "Tangible analyses stochastic and timed Petri nets. FILE is a model in any format "
                           "that Tangible reads."};
    for (const Analysis& analysis : catalogue())
        program.commands.push_back(analysis.drawsCharts ? withChartFlag(commandFor(analysis), graphics)
                                                        : commandFor(analysis));
    program.commands.push_back(withChartFlag(runCommand(), graphics));
    program.commands.push_back(reduceCommand());
    program.commands.push_back(expandCommand());
    program.commands.push_back(convertCommand(graphics));
    program.commands.push_back(reportCommand(graphics));
    return program;
}

} // namespace tangible::cli
