#include "core/analysis/cluster/cluster_run.h"
#include "core/analysis/solve/chain_analysis.h"
#include "core/analysis/solve/steady_state_findings.h"
#include "core/engines/cluster/cluster_engine.h"
#include "core/engines/questions.h"

namespace tangible {
namespace {

Result<SteadyState> solveOnLeaderAlone(const ClusterRun& run, const SteadyStateOptions& options) {
    if (!run.ranks.leads())
        return SteadyState();
    auto solution = SteadyStateSolver().solve(run.net, options, run.job);
    if (solution)
        solution->warnings.push_back(warning(
            msg("Fixed delays under the race semantics cannot be solved across ranks, so rank 0 worked alone.")));
    return solution;
}

} // namespace

Result<Findings> solveOnRanks(ClusterRun& run) {
    const auto tolerance = toleranceOf(run.request);
    if (!tolerance)
        return tolerance.errors();
    const SteadyStateOptions options{*tolerance, run.request.has("distributions")};
    ClusterEngine engine(
        run.ranks, [&run](const SuccessorRule& rule, EdgeLog* log) { return run.explore(rule, log); }, run.gathering);
    const auto solution = engine.answers(run.net, Question::LongRun) ? askLongRun(engine, run.net, options, run.job)
                                                                     : solveOnLeaderAlone(run, options);
    if (auto failure = run.ranks.firstFailureOf(solution))
        return *failure;
    run.report.stayedPartitioned = engine.stayedPartitioned();
    if (!run.ranks.leads())
        return Findings();
    for (const SteadyState::RecurrentClass& recurrent : solution->classes)
        run.report.classMarkings.push_back(recurrent.example);
    return findingsOf(run.net, *solution);
}

} // namespace tangible
