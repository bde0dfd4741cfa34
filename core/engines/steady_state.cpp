#include "core/engines/steady_state.h"

#include "core/analysis/solve/chain_analysis.h"
#include "core/engines/regenerative/renewal.h"
#include "core/engines/stored/warm_start.h"

#include <spdlog/spdlog.h>
#include <spdlog/stopwatch.h>

#include <cmath>

namespace tangible {
namespace {

bool sameStates(const StateStore& a, const StateStore& b) {
    return a.size() == b.size() && a.bytes() == b.bytes() && std::equal(a.state(0), a.state(a.size()), b.state(0));
}

Result<SteadyState> describeLongRun(const CompiledNet& net, const MarkovModel& model, const LongRun& longRun,
                                    const SteadyStateOptions& options, const Job& job) {
    SteadyState solution{.tangible = model.chain.size(),
                         .tolerance = options.tolerance,
                         .method = longRun.method,
                         .states = model.states};
    const auto probability = std::make_shared<const std::vector<double>>(longRun.overall());
    const unsigned threads = job.limits().threads;
    auto figures =
        evaluateRewards(net, model, *probability, {},
                        options.distributions ? TokenDistributions::Find : TokenDistributions::Skip, threads);
    if (!figures)
        return figures.errors();
    solution.figures = std::move(*figures);
    solution.probability = probability;
    solution.residual = flowResidual(model.chain, *probability, threads);
    for (const LongRun::Class& recurrent : longRun.classes) {
        const auto members = longRun.components->members(recurrent.component);
        const StateIndex first = members.empty() ? 0 : members[0];
        SteadyState::RecurrentClass described{recurrent.probability,
                                              members.empty() ? solution.tangible : members.size(),
                                              model.states->marking(first, net.places.size()), model.isDead(first)};
        if (longRun.classes.size() == 1) {
            described.figures = solution.figures;
            described.figures->tokenDistributions.clear();
        } else if (solution.classes.size() < SteadyState::classesWithFigures) {
            auto own = evaluateRewards(net, model, longRun.withinClass, members, TokenDistributions::Skip, threads);
            if (!own)
                return own.errors();
            described.figures = std::move(*own);
        }
        solution.classes.push_back(std::move(described));
    }
    return solution;
}

std::vector<double> errorsOfMeasures(const CompiledNet& net, const SteadyState& solution) {
    return measureErrors(net, solution.figures, std::max(solution.method.error, 1e-15));
}

/// By how much the worst measure misses the tolerance; at most 1 if none does.
double shortfall(const CompiledNet& net, const SteadyState& solution) {
    const std::vector<double> errors = errorsOfMeasures(net, solution);
    double worst = 0;
    for (std::size_t i = 0; i < errors.size(); ++i)
        if (errors[i] > 0)
            worst =
                std::max(worst, errors[i] / (solution.tolerance * std::abs(solution.figures.measures[i].value_or(1))));
    return worst;
}

} // namespace

Result<SteadyState> solveForMeasures(const CompiledNet& net, double tolerance,
                                     const std::function<Result<SteadyState>(double)>& attempt) {
    auto solution = attempt(tolerance);
    if (!solution)
        return solution;
    // A measure that subtracts magnifies the error of its terms, so they may need to be found more closely.
    if (const double missed = shortfall(net, *solution);
        missed > 1 && solution->method.kind != SolverMethod::Kind::Elimination) {
        const double closest = 1e-13 * solution->method.amplification;
        auto closer = attempt(std::max(solution->method.error / missed / 2, closest));
        if (!closer && closer.error().status != Status::NotConverged)
            return closer;
        if (closer) {
            closer->method.sweeps += solution->method.sweeps;
            solution = std::move(closer);
        }
    }
    solution->warnings = settleMeasures(net, errorsOfMeasures(net, *solution), tolerance, solution->figures);
    const double faintest = solution->method.kind == SolverMethod::Kind::Elimination ? 1e-310 : 1e-265;
    for (Diagnostic& doubt : doubtFaintMeasures(net, faintest, tolerance, solution->figures))
        solution->warnings.push_back(std::move(doubt));
    return solution;
}

struct SteadyStateSolver::Memory {
    std::shared_ptr<const CompiledNet> net{}; ///< The one that `model` was built for.
    std::shared_ptr<const MarkovModel> model{};
    std::shared_ptr<const ChainComponents> components{};
    WarmStart warmStart{};
    double amplification = 0;
};

Result<SteadyState> SteadyStateSolver::solve(const CompiledNet& net, const SteadyStateOptions& options,
                                             const Job& job) {
    if (needsRenewal(net))
        return solveRenewal(net, options, job);
    const spdlog::stopwatch clock;
    Diagnostics warnings;
    if (const auto checked = checkChoices(net, job, warnings); !checked)
        return checked.errors();

    Memory memory = m_memory ? *m_memory : Memory();
    std::optional<MarkovModel> reused = memory.model ? rescaled(*memory.model, *memory.net, net) : std::nullopt;
    if (!reused) {
        // The old chain goes before the new one is built; only its states are needed, for comparison.
        const auto oldStates = memory.model ? memory.model->states : nullptr;
        memory = {.warmStart = std::move(memory.warmStart), .amplification = memory.amplification};
        m_memory.reset();
        auto built = buildMarkovModel(net, Purpose::LongRun, job);
        if (!built)
            return built.errors();
        if (!oldStates || !sameStates(*oldStates, *built->states))
            memory = {};
        memory.net = std::make_shared<const CompiledNet>(net);
        memory.model = std::make_shared<const MarkovModel>(std::move(*built));
    }
    const MarkovModel& model = reused ? *reused : *memory.model;
    if (auto limit = job.overStates(model.chain.size()))
        return *limit;
    spdlog::debug("{:.3f} s: chain of {} states, {} edges and {} distinct rates", clock.elapsed().count(),
                  model.chain.size(), model.chain.edgeCount(), model.chain.rates().size());

    const auto attempt = [&](double tolerance) -> Result<SteadyState> {
        auto longRun = solveLongRun(model.chain, model.initial,
                                    {.tolerance = tolerance,
                                     .guess = memory.warmStart.predict(net),
                                     .amplification = memory.amplification,
                                     .bytesInUse = model.bytes() + memory.warmStart.bytes()},
                                    job, memory.components);
        if (!longRun)
            return longRun.errors();
        spdlog::debug("{:.3f} s: solved in {} sweeps", clock.elapsed().count(), longRun->method.sweeps);
        auto solution = describeLongRun(net, model, *longRun, options, job);
        memory.components = longRun->components;
        memory.amplification = longRun->method.amplification;
        memory.warmStart.remember(net, std::make_shared<const std::vector<double>>(std::move(longRun->withinClass)));
        return solution;
    };
    auto solution = solveForMeasures(net, options.tolerance, attempt);
    if (!solution)
        return solution;
    m_memory = std::make_shared<const Memory>(std::move(memory));
    solution->warnings.insert(solution->warnings.begin(), warnings.begin(), warnings.end());
    spdlog::debug("{:.3f} s: figures found", clock.elapsed().count());
    return solution;
}

} // namespace tangible
