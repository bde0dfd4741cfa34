#pragma once

#include "core/markov/chain/chain.h"
#include "core/support/job.h"
#include "core/support/thread_team.h"

#include <span>
#include <vector>

namespace tangible {

/// Sets of states between which little flows, whether because rates are small or because the way leads through
/// unlikely states. Sweeps hardly move probability from one to another, so they seem to converge when they have not.
struct Basins {
    static constexpr double weakFlow = 1e-3;

    std::vector<std::uint32_t> of{}; ///< For each state.
    std::uint32_t count = 0;
};

/// Merges each set into the one that feeds it most strongly, until every edge into a set carries less than a
/// thousandth of the flow through its busiest state.
[[nodiscard]] Basins findBasins(const Chain& chain, std::span<const double> weights, ThreadTeam& team);

/// Gives each basin its right share, by solving the small chain between the basins (Koury, McAllister and Stewart).
class Aggregation {
public:
    Aggregation(const Chain& chain, Basins basins);

    /// Rescales positive weights basin by basin, keeping their sum.
    [[nodiscard]] Result<Done> correct(std::span<double> weights, const Job& job) const;

    [[nodiscard]] const Basins& basins() const { return m_basins; }
    [[nodiscard]] std::size_t basinCount() const { return m_basins.count; }
    [[nodiscard]] std::uint64_t bytes() const {
        return m_crossings.size() * sizeof(Crossing) + 2 * m_coarse.bytes() + 4 * m_basins.of.size();
    }

private:
    struct Crossing {
        StateIndex source;
        std::uint32_t coarseEdge;
        double rate;
    };
    Basins m_basins;
    std::vector<Crossing> m_crossings;
    Chain m_coarse;
};

} // namespace tangible
