#pragma once

#include "core/markov/chain/chain.h"
#include "core/markov/chain/wide_real.h"
#include "core/markov/proof/error_bound.h"

namespace tangible {

/// Proves how close positive weights, at any scale, are to the stationary distribution of an irreducible chain. Unlike
/// `BalanceCheck` it does not mind stiffness and needs no certificate, but it adds up the errors of all states. So it
/// suits weights that are right to the last digits, as elimination gives them.
///
/// Each edge of a spanning tree cuts the states in two. If its flow is changed by the imbalance across that cut, for
/// all such edges, the weights balance exactly. They are then the solution of a chain with slightly other rates, and
/// `ofRateErrors` says why that is close. The tree of the greatest flows makes the changes smallest.
[[nodiscard]] ErrorBound checkCuts(const Chain& chain, std::span<const WideReal> weights, double rateError);

/// The memory that `checkCuts` takes.
[[nodiscard]] std::uint64_t bytesToCheckCuts(const Chain& chain);

/// The weights divided by their sum. What that rounds off is added to `bound`.
[[nodiscard]] std::vector<double> normalised(std::span<const WideReal> weights, ErrorBound& bound);

} // namespace tangible
