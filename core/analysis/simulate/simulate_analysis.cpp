#include "core/analysis/entries.h"
#include "core/analysis/options.h"
#include "core/analysis/simulate/exact_beside.h"
#include "core/analysis/simulate/narrowing_chart.h"
#include "core/analysis/simulate/passage_estimates.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/sweep/sweep_grid.h"
#include "core/bounds/marking_search.h"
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
            .defaultInWords = msg("5e8, or 1e8 for rare events"),
            .inSweeps = true};
}

OptionSpec simulatedTimesOption() {
    return {.name = "time",
            .valueName = "T[,T...]",
            .help = msg("Estimate the state at these times instead of the long run, or with a condition, the "
                        "probability of having met it by then."),
            .label = msg("Times"),
            .type = OptionType::Times};
}

OptionSpec simulatedUntilOption() {
    return {
        .name = "until",
        .valueName = "CONDITION",
        .help = msg(
            "Estimate how likely and how soon the net first meets this condition, such as #queue >= 4 or deadlock."),
        .label = msg("Until"),
        .type = OptionType::Condition};
}

OptionSpec simulatedQuantileOption() {
    return {.name = "quantile",
            .valueName = "P[,P...]",
            .help = msg("With a condition, also the times by which it is met with these probabilities."),
            .label = msg("Quantiles")};
}

OptionSpec rareOption() {
    OptionSpec option = switchOption("rare", msg("Rare events"),
                                     msg("Estimate measures of very rare events in the long run, by splitting."));
    option.inSweeps = true;
    return option;
}

OptionSpec exactBesideOption() {
    return {.name = "exact",
            .valueName = "STATES",
            .help =
                msg("Put the exact long-run figures beside the estimates, if the net has at most this many states."),
            .label = msg("Exact up to"),
            .type = OptionType::Number,
            .least = 0,
            .most = 1e12,
            .byDefault = "0",
            .inSweeps = true};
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
    options.rare = request.has("rare");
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

Result<std::vector<double>> simulatedLevels(const Request& request) {
    constexpr std::size_t mostLevels = 1000;
    std::vector<double> levels;
    if (!request.has("quantile"))
        return levels;
    const std::string text = join(textsOf(request, simulatedQuantileOption()), ",");
    const auto grid = parseSweepGrid({"level=" + text});
    for (std::size_t i = 0; grid && grid->size() <= mostLevels && i < grid->size(); ++i)
        levels.push_back(grid->point(i)[0]);
    if (levels.empty() || std::ranges::min(levels) <= 0 || std::ranges::max(levels) >= 1)
        return badInput(msg("--quantile takes up to %1 probabilities between 0 and 1, such as 0.5,0.99, not '%2'.",
                            mostLevels, abbreviated(text)));
    return levels;
}

std::optional<Diagnostic> checkSimulatedQuestion(const Request& request) {
    const bool ofLongRun = !request.has("time") && !request.has("until");
    const auto exactStates = numberOf(request, exactBesideOption());
    if (request.has("quantile") && !request.has("until"))
        return badInput(msg("--quantile needs --until, which says whose time it is a quantile of."));
    if (exactStates && *exactStates >= 1 && !ofLongRun)
        return badInput(
            msg("--exact goes only with the long run. For other exact figures, use 'transient' or 'passage'."));
    if (request.has("rare") && !ofLongRun)
        return Diagnostic{Status::NotApplicable,
                          msg("--rare estimates measures in the long run, and does not apply with --time or --until. "
                              "Leave it out, or use 'transient' or 'passage', which are exact.")};
    return std::nullopt;
}

/// The steady state, if `--exact` asks for it. Findings without values, and with a warning, if it cannot be had.
Result<Findings> solveBeside(const CompiledNet& net, const Request& request, const Job& job) {
    const auto states = numberOf(request, exactBesideOption());
    if (!states || *states < 1)
        return Findings();
    auto solved = findAnalysis("solve")->run(net, {.net = request.net},
                                             bounds::jobWithin(job, static_cast<std::uint64_t>(*states)));
    if (auto interruption = solved ? std::nullopt : job.interruption())
        return *interruption;
    return solved ? Findings{.values = std::move(solved->values)}
                  : Findings{.warnings = {warning(
                                 msg("There are no exact figures beside the estimates. %1", solved.error().message))}};
}

/// Passes on the estimates as a simulation goes, and the last of them if it is stopped.
template <typename Estimated>
class SimulationWatch {
public:
    using Writer = std::function<Findings(const Estimated&, SimulationStage)>;
    SimulationWatch(const Request& request, Writer write) : m_request(request), m_write(std::move(write)) {}

    void see(const Estimated& soFar) {
        if (!m_request.partial && !m_request.cutShort)
            return;
        m_last = soFar;
        if (!m_request.partial || Clock::now() < m_nextUpdate)
            return;
        m_request.partial(m_write(soFar, SimulationStage::UnderWay));
        m_nextUpdate = Clock::now() + betweenUpdates;
    }

    Result<Findings> finish(const Result<Estimated>& outcome, const Job& job) {
        if (outcome)
            return m_write(*outcome, SimulationStage::Ended);
        const auto interruption = job.interruption();
        if (m_last && interruption && interruption->status == outcome.error().status)
            (m_request.cutShort ? m_request.cutShort : m_request.partial)(m_write(*m_last, SimulationStage::CutShort));
        return outcome.errors();
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds betweenUpdates{150};
    const Request& m_request;
    Writer m_write;
    std::optional<Estimated> m_last;
    Clock::time_point m_nextUpdate = Clock::now() + betweenUpdates;
};

Findings withFirstWarnings(Findings findings, const Diagnostics& warnings) {
    findings.warnings.insert(findings.warnings.begin(), warnings.begin(), warnings.end());
    return findings;
}

Result<Findings> simulateUntil(const CompiledNet& net, const Request& request, const SimulationOptions& options,
                               const std::vector<double>& times, const Diagnostics& warnings, const Job& job) {
    const std::string until = request.text("until");
    const auto condition = parseStateCondition(net, until);
    const auto levels = condition ? simulatedLevels(request) : condition.errors();
    if (!levels)
        return levels.errors();
    const PassageQuestion question{*condition, times, *levels};
    SimulationWatch<SimulatedPassage> watch(request, [&](const SimulatedPassage& passage, SimulationStage stage) {
        return withFirstWarnings(findingsOf(passage, question, until, options, stage), warnings);
    });
    const auto see = [&watch](const SimulatedPassage& soFar) { watch.see(soFar); };
    return watch.finish(simulatePassage(net, question, options, job, see), job);
}

Result<Findings> runSimulate(const CompiledNet& net, const Request& request, const Job& job) {
    auto options = simulationOptionsOf(request);
    const auto times = options ? simulatedTimes(request) : options.errors();
    if (!times)
        return times.errors();
    if (auto fault = checkSimulatedQuestion(request))
        return *fault;
    Diagnostics warnings;
    if (const auto checked = checkChoices(net, job, warnings); !checked)
        return checked.errors();
    if (request.has("until"))
        return simulateUntil(net, request, *options, *times, warnings, job);
    const auto exact = solveBeside(net, request, job);
    if (!exact)
        return exact.errors();
    warnings.insert(warnings.end(), exact->warnings.begin(), exact->warnings.end());

    NarrowingChart narrowing;
    SimulationWatch<Simulation> watch(request, [&](const Simulation& simulation, SimulationStage stage) {
        Findings findings = findingsOf(net, simulation, *options, *times, stage, request.wanted);
        if (stage == SimulationStage::Ended)
            narrowing.record(simulation);
        if (auto chart = narrowing.chart(net))
            findings.charts.push_back(std::move(*chart));
        if (!exact->values.empty())
            addExactBeside(findings, exact->values);
        return withFirstWarnings(std::move(findings), warnings);
    });
    options->onRound = [&](const Simulation& soFar) {
        if (request.partial) // Only for those who watch.
            narrowing.record(soFar);
        watch.see(soFar);
    };
    return watch.finish(
        times->empty() ? simulateSteadyState(net, *options, job) : simulateTransient(net, *times, *options, job), job);
}

} // namespace

Analysis simulateAnalysis() {
    return {.name = "simulate",
            .title = msg("Simulation"),
            .description = msg("Estimate throughputs, mean tokens and measures with confidence intervals, for any "
                               "delays and without a state space."),
            .examples = {"queue.tnet", "queue.tnet --precision 0.005 --seed 7",
                         "queue.tnet --time 2,5,10 --precision 0.05", "queue.tnet --until '#queue >= 4' --time 1,5",
                         "queue.tnet --rare --set K=45 --set mu=2.5 --precision 0.1"},
            .options = {precisionOption(), confidenceOption(), seedOption(), maxFiringsOption(), simulatedTimesOption(),
                        simulatedUntilOption(), simulatedQuantileOption(), rareOption(), exactBesideOption()},
            .run = runSimulate,
            .sweep = SweepAbilities{.label = msg("Simulation"), .intervalColumns = true, .exactBeside = solveBeside}};
}

} // namespace tangible
