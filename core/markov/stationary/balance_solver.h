#pragma once

#include "core/markov/stationary/elimination.h"
#include "core/markov/stationary/sweeper.h"

namespace tangible {

/// Below this, a weight's changes are measured against this and not against the weight.
inline constexpr double leastWeightScale = 1e-255;

/// Solves the balance equations of an irreducible chain with a source term: it finds weights of either sign whose
/// outflow exceeds their inflow by a given surplus at each state. Corrections of a stationary distribution, the
/// certificates of its proof and its derivatives are all of that kind. Any multiple of the distribution may be added
/// to a solution. All is collective.
class BalanceSolver {
public:
    virtual ~BalanceSolver() = default;

    /// The state of about the greatest flow, on the process that owns it.
    [[nodiscard]] virtual std::optional<StateIndex> pinned() const = 0;
    /// Improves `solution`, which is by slot, until a sweep would change no entry by more than `goal` times the state's
    /// stationary weight. False if it gives up. The surpluses of all states must add up to 0.
    [[nodiscard]] virtual Result<bool> improve(std::span<const double> surplus, std::vector<double>& solution,
                                               double goal) = 0;
    /// From now on the goal is a share of these, one for each own state, or with null of the weights again.
    virtual void measureAgainst(const double* /*scales*/) {}
};

/// The state with the greatest flow, on the process that owns it.
[[nodiscard]] std::optional<StateIndex> busiestState(ChainShare& share, std::span<const double> weights);

/// Sets the surplus of the pinned state to the opposite of the sum of the others.
void drainAt(std::optional<StateIndex> pinned, std::span<double> surplus, ProcessGroup& peers);

/// By the factors of an elimination, which must outlive it. Its last state is the pinned one.
[[nodiscard]] std::unique_ptr<BalanceSolver> solverByFactors(const Elimination& plan,
                                                             const EliminationFactors& factors);

/// For a whole chain with about these stationary weights: by elimination if that takes at most `mostOperations`, and
/// else by sweeps. The arguments must outlive it.
[[nodiscard]] Result<std::unique_ptr<BalanceSolver>>
makeBalanceSolver(const Chain& chain, const std::vector<double>& weights, double mostOperations, const Job& job);

} // namespace tangible
