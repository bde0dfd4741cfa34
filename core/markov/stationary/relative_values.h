#pragma once

#include "core/markov/chain/chain.h"
#include "core/support/job.h"

namespace tangible {

/// How much more reward each state is worth than others, in the long run. Only differences mean anything.
struct RelativeValues {
    std::vector<long double> value{};
    std::vector<double> lastCorrection{}; ///< Its differences are an estimate, on the safe side, of their errors.
};

/// Solves the Poisson equation of an irreducible chain: the sum of q(i, j) (h(j) - h(i)) over j is the mean reward
/// less `reward[i]`. The derivative of the mean reward by any rate q(i, j) is then p(i) (h(j) - h(i)), so this one
/// solution with the transposed matrix serves all rates at once.
[[nodiscard]] Result<RelativeValues> solvePoissonEquation(const Chain& chain, const std::vector<double>& probability,
                                                          const std::vector<double>& reward, const Job& job);

} // namespace tangible
