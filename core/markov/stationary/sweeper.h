#pragma once

#include "core/markov/chain/chain.h"
#include "core/markov/chain/process_group.h"
#include "core/support/job.h"
#include "core/support/thread_team.h"

#include <memory>
#include <span>

namespace tangible {

/// What an iteration asks of an irreducible chain, whether this process holds all of its states or a share.
class Sweeper {
public:
    virtual ~Sweeper() = default;

    /// The edges into this process's states.
    [[nodiscard]] virtual const Chain& chain() const = 0;
    [[nodiscard]] virtual ProcessGroup& peers() = 0;
    [[nodiscard]] virtual ThreadTeam& team() = 0;

    /// One Gauss-Seidel sweep.
    virtual void sweep(const double* from, double* to) = 0;

    struct BasinSearch {
        std::uint64_t count = 1;
        bool canCorrect = false; ///< There are several basins, and few enough to aggregate.
        std::uint64_t bytes = 0;
    };
    /// Finds the basins anew; see `Basins`.
    [[nodiscard]] virtual BasinSearch findBasins(std::span<const double> weights) = 0;
    /// Gives each of the basins last found its right share of the weights.
    [[nodiscard]] virtual Result<Done> correct(std::span<double> weights, const Job& job) = 0;
};

/// For a whole chain, which must outlive it.
[[nodiscard]] std::unique_ptr<Sweeper> makeThreadedSweeper(const Chain& chain, unsigned threads);

} // namespace tangible
