#pragma once

#include "core/markov/proof/balance_check.h"
#include "core/markov/stationary/balance_solver.h"
#include "core/markov/stationary/stationary.h"

namespace tangible {

/// Has `BalanceCheck` prove a proposed stationary distribution. It searches for the certificate and, where the bound is
/// wider than the tolerance, corrects the weights in twice the precision. Collective.
///
/// `weights` are positive, and `solver` may keep a reference to their high parts. Those are left corrected, normalised
/// and cut to the own states. The bound may be wider than the tolerance, or `none()`.
[[nodiscard]] Result<ErrorBound> refineUntilProved(ChainShare& share, BalanceSolver& solver, ProposedWeights& weights,
                                                   const StationaryOptions& options, const Job& job);

} // namespace tangible
