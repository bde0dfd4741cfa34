#pragma once

#include "core/markov/chain/chain.h"
#include "core/markov/chain/wide_real.h"
#include "core/support/job.h"

#include <vector>

namespace tangible {

/// What an elimination leaves behind. The `Elimination` must outlive it.
class EliminationFactors {
public:
    virtual ~EliminationFactors() = default;
    /// In proportion to the stationary distribution.
    [[nodiscard]] virtual std::vector<WideReal> weights() const = 0;
    /// The weights, 0 at the last state, whose outflow exceeds their inflow by `surplus` at every other.
    [[nodiscard]] virtual std::vector<double> withSurplus(std::span<const double> surplus) const = 0;
};

/// The elimination of Grassmann, Taksar and Heyman on a sparse irreducible chain. It never subtracts, so every
/// probability, however small, comes out with a small relative error, however stiff the chain.
class Elimination {
public:
    /// Chooses the order and counts the work, giving up once that passes `mostOperations`. `chain` must outlive it.
    Elimination(const Chain& chain, double mostOperations);
    /// The same, but it leaves this state to the last.
    Elimination(const Chain& chain, double mostOperations, std::optional<StateIndex> last);

    /// Infinite if the count was given up.
    [[nodiscard]] double operations() const { return m_operations; }
    [[nodiscard]] std::uint64_t bytes() const;
    /// Only if `operations()` is finite.
    [[nodiscard]] Result<std::vector<double>> solve(const Job& job) const;
    [[nodiscard]] Result<std::unique_ptr<EliminationFactors>> factorise(const Job& job) const;
    [[nodiscard]] StateIndex lastState() const;

    /// The work of eliminating in the chain's own order, roughly. Linear time.
    [[nodiscard]] static double bandOperations(const Chain& chain);
    /// Choosing an order cannot be interrupted, so it should not be begun where this is plainly false.
    [[nodiscard]] static bool mayTakeAtMost(const Chain& chain, double operations);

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
