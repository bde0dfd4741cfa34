#pragma once

#include "core/distributed/partitioned_chain.h"
#include "core/markov/stationary/stationary.h"

namespace tangible {

/// When an irreducible chain is gathered and solved on one rank, which has the direct methods. It must also fit there.
struct Gathering {
    std::uint64_t upTo = 20'000; ///< A chain of at most this many states is.
    bool ifSweepsFail = true;
};

struct PartitionedOptions {
    double tolerance = 1e-8;
    Gathering gathering{};
    std::uint64_t bytesInUse = 0; ///< On this rank, the chain included.
    double rateError = 0;         ///< The relative error that rounding may have left in the rates.
};

struct PartitionedStationary {
    std::vector<double> probability{}; ///< For each own state.
    SolverMethod method{};
    bool stayedPartitioned = false;
};

/// As `solveIrreducible`, and with the same proof. Collective. The chain has at least two states.
[[nodiscard]] Result<PartitionedStationary> solvePartitioned(const PartitionedChain& chain,
                                                             const PartitionedOptions& options, const Job& job);

} // namespace tangible
