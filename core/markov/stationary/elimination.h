#pragma once

#include "core/markov/chain/chain.h"
#include "core/support/job.h"

#include <vector>

namespace tangible {

/// The elimination of Grassmann, Taksar and Heyman on a sparse irreducible chain. It never subtracts, so every
/// probability, however small, comes out with a small relative error, however stiff the chain.
class Elimination {
public:
    /// Chooses the order and counts the work, giving up once that passes `mostOperations`. `chain` must outlive it.
    Elimination(const Chain& chain, double mostOperations);

    /// Infinite if the count was given up.
    [[nodiscard]] double operations() const { return m_operations; }
    [[nodiscard]] std::uint64_t bytes() const;
    /// Only if `operations()` is finite.
    [[nodiscard]] Result<std::vector<double>> solve(const Job& job) const;

    /// The work of eliminating in the chain's own order, roughly. Linear time.
    [[nodiscard]] static double bandOperations(const Chain& chain);

private:
    template <typename Real>
    class Factors;

    /// Calls `use(k)` for each earlier state k that row `row` has an entry for once filled in.
    template <typename Use>
    void forEachFilled(StateIndex row, std::vector<StateIndex>& seenIn, Use use) const;

    const Chain& m_chain;
    std::vector<StateIndex> m_position; ///< Of each state in the order. All below is by position.
    struct Entry {
        StateIndex other;
        std::uint32_t rate; ///< `incoming` for an edge from an earlier position, which only shapes the pattern.
    };
    static constexpr std::uint32_t incoming = UINT32_MAX;
    std::vector<std::size_t> m_firstEntry;
    std::vector<Entry> m_entries;
    std::vector<StateIndex> m_parent;       ///< The elimination tree.
    std::vector<std::size_t> m_firstFactor; ///< Where each position's later neighbours start in the factors.
    double m_operations = 0;
};

} // namespace tangible
