#pragma once

#include "core/markov/chain/chain_share.h"
#include "core/support/job.h"

#include <memory>
#include <span>

namespace tangible {

/// What an iteration asks of an irreducible chain, whether this process holds all of its states or a share.
class Sweeper : public ChainShare {
public:
    /// One Gauss-Seidel sweep.
    virtual void sweep(const double* from, double* to) = 0;
    /// The same for weights of either sign, towards those whose outflow exceeds their inflow by `surplus`, or if that
    /// is null, by nothing. `from` and `to` are by slot, and the foreign slots need not be filled in.
    virtual void relax(const double* surplus, const double* from, double* to);

    struct BasinSearch {
        std::uint64_t count = 1;
        bool canCorrect = false; ///< There are several basins, and few enough to aggregate.
        std::uint64_t bytes = 0;
    };
    /// Finds the basins anew; see `Basins`.
    [[nodiscard]] virtual BasinSearch findBasins(std::span<const double> weights) = 0;
    /// Gives each of the basins last found its right share of the weights.
    [[nodiscard]] virtual Result<Done> correct(std::span<double> weights, const Job& job) = 0;
    /// By slot, if `correct` can be used; else empty.
    [[nodiscard]] virtual std::vector<std::uint32_t> basinOfEachSlot() const { return {}; }
};

/// For a whole chain, which must outlive it.
[[nodiscard]] std::unique_ptr<Sweeper> makeThreadedSweeper(const Chain& chain, unsigned threads);

} // namespace tangible
