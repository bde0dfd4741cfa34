#include "app/command/commands.h"

#include "core/analysis/experiment.h"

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
            .title = msg("Run an experiment saved in the model"),
            .description = msg("Runs the experiment called NAME. The name may be left out if the model holds only one. "
                               "'info' lists the experiments."),
            .examples = {"queue.tnet"},
            .operand = {"NAME"},
            .run = runSavedExperiment};
}

} // namespace

Program commandLineProgram() {
    Program program{.name = "tangible-cli",
                    .description = "Tangible analyses stochastic and timed Petri nets. FILE is a model in any format "
                                   "that Tangible reads."};
    for (const Analysis& analysis : catalogue())
        program.commands.push_back(commandFor(analysis));
    program.commands.push_back(runCommand());
    return program;
}

} // namespace tangible::cli
