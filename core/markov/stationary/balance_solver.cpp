#include "core/markov/stationary/balance_solver.h"

#include "core/markov/stationary/swept_solver.h"
#include "core/support/compensated_sum.h"

#include <algorithm>

namespace tangible {
namespace {

class FactorSolver final : public BalanceSolver {
public:
    FactorSolver(const Elimination& plan, const EliminationFactors& factors)
        : m_factors(factors), m_pinned(plan.lastState()) {}
    FactorSolver(std::unique_ptr<Elimination> plan, std::unique_ptr<EliminationFactors> factors)
        : m_factors(*factors), m_pinned(plan->lastState()), m_ownPlan(std::move(plan)),
          m_ownFactors(std::move(factors)) {}

    [[nodiscard]] std::optional<StateIndex> pinned() const override { return m_pinned; }
    [[nodiscard]] Result<bool> improve(std::span<const double> surplus, std::vector<double>& solution,
                                       double /*goal*/) override {
        solution = m_factors.withSurplus(surplus);
        return std::ranges::all_of(solution, [](double value) { return std::isfinite(value); });
    }

private:
    const EliminationFactors& m_factors;
    StateIndex m_pinned;
    std::unique_ptr<Elimination> m_ownPlan;
    std::unique_ptr<EliminationFactors> m_ownFactors;
};

class SolverWithSweeper final : public BalanceSolver {
public:
    SolverWithSweeper(std::unique_ptr<Sweeper> sweeper, const std::vector<double>& weights, const Job& job)
        : m_sweeper(std::move(sweeper)), m_solver(*m_sweeper, weights, {.mostSweeps = sweepsForOneSolution}, job) {}

    [[nodiscard]] std::optional<StateIndex> pinned() const override { return m_solver.pinned(); }
    [[nodiscard]] Result<bool> improve(std::span<const double> surplus, std::vector<double>& solution,
                                       double goal) override {
        return m_solver.improve(surplus, solution, goal);
    }

private:
    static constexpr std::size_t sweepsForOneSolution = 20'000;
    std::unique_ptr<Sweeper> m_sweeper;
    SweptSolver m_solver;
};

} // namespace

std::optional<StateIndex> busiestState(ChainShare& share, std::span<const double> weights) {
    const PodArray<double>& exitRates = share.chain().exitRates();
    double greatest = -1;
    StateIndex busiest = 0;
    for (StateIndex state = 0; state < exitRates.size(); ++state) {
        if (const double flow = weights[state] * exitRates[state]; flow > greatest) {
            greatest = flow;
            busiest = state;
        }
    }
    return share.peers().holdsGreatest(greatest) ? std::optional(busiest) : std::nullopt;
}

void drainAt(std::optional<StateIndex> pinned, std::span<double> surplus, ProcessGroup& peers) {
    if (pinned)
        surplus[*pinned] = 0;
    CompensatedSum own;
    for (const double value : surplus)
        own.add(value);
    const double total = peers.sumOf(own.value());
    if (pinned)
        surplus[*pinned] = -total;
}

std::unique_ptr<BalanceSolver> solverByFactors(const Elimination& plan, const EliminationFactors& factors) {
    return std::make_unique<FactorSolver>(plan, factors);
}

Result<std::unique_ptr<BalanceSolver>> makeBalanceSolver(const Chain& chain, const std::vector<double>& weights,
                                                         double mostOperations, const Job& job) {
    std::unique_ptr<Sweeper> sweeper = makeThreadedSweeper(chain, job.limits().threads);
    if (Elimination::mayTakeAtMost(chain, mostOperations)) {
        auto plan = std::make_unique<Elimination>(chain, mostOperations, busiestState(*sweeper, weights));
        if (plan->operations() <= mostOperations && !job.overMemory(plan->bytes() + chain.bytes())) {
            auto factors = plan->factorise(job);
            if (!factors)
                return factors.errors();
            return std::unique_ptr<BalanceSolver>(std::make_unique<FactorSolver>(std::move(plan), std::move(*factors)));
        }
    }
    static_cast<void>(sweeper->findBasins(weights));
    return std::unique_ptr<BalanceSolver>(std::make_unique<SolverWithSweeper>(std::move(sweeper), weights, job));
}

} // namespace tangible
