#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/simulate/simulate_findings.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/support/text.h"

#include <chrono>

namespace tangible {
namespace {

OptionSpec precisionOption() {
    return {.name = "precision",
            .valueName = "SHARE",
            .help = msg("The relative half-width at which to stop: of the measures, or without any, of all figures."),
            .label = msg("Precision"),
            .type = OptionType::Number,
            .least = 1e-9,
            .most = 1,
            .byDefault = formatNumber(SimulationOptions().precision),
            .inSweeps = true};
}

OptionSpec confidenceOption() {
    return {.name = "confidence",
            .valueName = "LEVEL",
            .help = msg("The confidence of the intervals."),
            .label = msg("Confidence"),
            .type = OptionType::Number,
            .least = 0.5,
            .most = 0.999999,
            .byDefault = formatNumber(SimulationOptions().confidence),
            .inSweeps = true};
}

OptionSpec seedOption() {
    return {.name = "seed",
            .valueName = "N",
            .help = msg("The same seed gives the same figures."),
            .label = msg("Seed"),
            .type = OptionType::WholeNumber,
            .byDefault = std::to_string(SimulationOptions().seed),
            .inSweeps = true};
}

OptionSpec maxFiringsOption() {
    return {.name = "max-firings",
            .valueName = "N",
            .help = msg("Stop after this many firings with the intervals so far."),
            .label = msg("Most firings"),
            .type = OptionType::Number,
            .least = 100,
            .most = 1e18,
            .byDefault = std::to_string(SimulationOptions::defaultFirings),
            .inSweeps = true};
}

OptionSpec simulatedTimesOption() {
    return {.name = "time",
            .valueName = "T[,T...]",
            .help = msg("Estimate the state at these times instead of the long run."),
            .label = msg("Times"),
            .type = OptionType::Times};
}

Result<SimulationOptions> simulationOptionsOf(const Request& request) {
    SimulationOptions options;
    const auto seed = wholeNumberOf(request, seedOption());
    if (!seed)
        return seed.errors();
    const auto confidence = numberOf(request, confidenceOption());
    const auto precision = numberOf(request, precisionOption());
    const auto firings = numberOf(request, maxFiringsOption());
    for (const auto* number : {&confidence, &precision, &firings})
        if (!*number)
            return number->errors();
    options.seed = *seed;
    options.confidence = *confidence;
    options.precision = *precision;
    if (request.has("max-firings"))
        options.maxFirings = static_cast<std::uint64_t>(*firings);
    return options;
}

Result<std::vector<double>> simulatedTimes(const Request& request) {
    constexpr std::size_t mostTimes = 10'000;
    auto times = timesOf(request, simulatedTimesOption());
    if (times && times->size() > mostTimes)
        return badInput(msg("--time gives %1 times, and a simulation takes at most %2.", times->size(), mostTimes));
    return times;
}

Result<Findings> runSimulate(const CompiledNet& net, const Request& request, const Job& job) {
    auto options = simulationOptionsOf(request);
    if (!options)
        return options.errors();
    const auto times = simulatedTimes(request);
    if (!times)
        return times.errors();
    Diagnostics warnings;
    if (const auto checked = checkChoices(net, job, warnings); !checked)
        return checked.errors();

    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds betweenUpdates(150);
    Clock::time_point nextUpdate = Clock::now() + betweenUpdates;
    std::optional<Simulation> unshown;
    const auto show = [&] {
        request.partial(findingsOf(net, *unshown, *options, *times, SimulationStage::UnderWay));
        unshown.reset();
        nextUpdate = Clock::now() + betweenUpdates;
    };
    if (request.partial)
        options->onRound = [&](const Simulation& soFar) {
            unshown = soFar;
            if (Clock::now() >= nextUpdate)
                show();
        };
    const auto simulation =
        times->empty() ? simulateSteadyState(net, *options, job) : simulateTransient(net, *times, *options, job);
    if (!simulation) {
        if (unshown && simulation.error().status == Status::Cancelled)
            show();
        return simulation.errors();
    }
    Findings findings = findingsOf(net, *simulation, *options, *times, SimulationStage::Ended);
    findings.warnings.insert(findings.warnings.begin(), warnings.begin(), warnings.end());
    return findings;
}

} // namespace

Analysis simulateAnalysis() {
    return {
        .name = "simulate",
        .title = msg("Simulation"),
        .description = msg("Estimate throughputs, mean tokens and measures with confidence intervals, for any "
                           "delays and without a state space."),
        .examples = {"queue.tnet", "queue.tnet --precision 0.005 --seed 7",
                     "queue.tnet --time 2,5,10 --precision 0.05"},
        .options = {precisionOption(), confidenceOption(), seedOption(), maxFiringsOption(), simulatedTimesOption()},
        .run = runSimulate,
        .sweep = SweepAbilities{.label = msg("Simulation"), .intervalColumns = true}};
}

} // namespace tangible
