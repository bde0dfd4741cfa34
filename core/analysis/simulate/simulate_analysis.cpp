#include "core/analysis/entries.h"
#include "core/analysis/simulate/simulate_findings.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/sweep/sweep_grid.h"
#include "core/support/text.h"

#include <chrono>

namespace tangible {
namespace {

Result<SimulationOptions> simulationOptionsOf(const Request& request) {
    SimulationOptions options;
    const auto seed = parseInteger(request.text("seed", "1"));
    if (!seed || *seed < 0)
        return badInput(
            msg("--seed must be a whole number that is not negative, not '%1'.", abbreviated(request.text("seed"))));
    const auto confidence = request.number("confidence", options.confidence, 0.5, 0.999999);
    const auto precision = request.number("precision", options.precision, 1e-9, 1);
    const auto firings = request.number("max-firings", 100, 100, 1e18);
    for (const auto* number : {&confidence, &precision, &firings})
        if (!*number)
            return number->errors();
    options.seed = static_cast<std::uint64_t>(*seed);
    options.confidence = *confidence;
    options.precision = *precision;
    if (request.has("max-firings"))
        options.maxFirings = static_cast<std::uint64_t>(*firings);
    return options;
}

Result<std::vector<double>> simulatedTimes(const Request& request) {
    constexpr std::size_t mostTimes = 10'000;
    const std::string text = join(request.options.at("time"), ",");
    const auto grid = parseSweepGrid({"time=" + text});
    std::vector<double> times;
    for (std::size_t i = 0; grid && grid->size() <= mostTimes && i < grid->size(); ++i)
        times.push_back(grid->point(i)[0]);
    if (times.empty() || std::ranges::min(times) < 0)
        return badInput(msg("--time must be up to %1 times that are not negative, such as 1,2,5 or 0:10:0.5, not '%2'.",
                            mostTimes, abbreviated(text)));
    return times;
}

Result<Findings> runSimulate(const CompiledNet& net, const Request& request, const Job& job) {
    auto options = simulationOptionsOf(request);
    if (!options)
        return options.errors();
    const auto times = request.has("time") ? simulatedTimes(request) : std::vector<double>();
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
    constexpr auto value = OptionSpec::Kind::Value;
    return {.name = "simulate",
            .title = msg("Simulation"),
            .description = msg("Estimate throughputs, mean tokens and measures with confidence intervals, for any "
                               "delays and without a state space."),
            .examples = {"queue.tnet", "queue.tnet --precision 0.005 --seed 7",
                         "queue.tnet --time 2,5,10 --precision 0.05"},
            .options = {{"precision", value, "SHARE",
                         msg("The relative half-width at which to stop: of the measures, or without any, of all "
                             "figures (default: 0.01).")},
                        {"confidence", value, "LEVEL", msg("The confidence of the intervals (default: 0.95).")},
                        {"seed", value, "N", msg("The same seed gives the same figures (default: 1).")},
                        {"max-firings", value, "N",
                         msg("Stop after this many firings with the intervals so far (default: 5e8).")},
                        {"time", value, "T[,T...]", msg("Estimate the state at these times instead of the long run.")}},
            .run = runSimulate};
}

} // namespace tangible
