#pragma once

#include "core/markov/chain/chain_share.h"
#include "core/markov/proof/error_bound.h"

#include <vector>

namespace tangible {

/// Weights proposed for the stationary distribution, by slot, at a scale where they sum to about 1.
struct ProposedWeights {
    std::vector<double> high{};
    std::vector<double> low{}; ///< If not empty, each weight is the exact sum of two doubles.
};

/// Weights below this are known only to be about that small.
inline constexpr double leastProvedWeight = 1e-230;

/// Proves how close some weights are to the stationary distribution of an irreducible chain. It trusts nothing that
/// the solvers did, and allows for each of its own roundings. All is collective.
///
/// Write the balance equations as A x = 0. Without the row and column of one pinned state, A is a nonsingular M-matrix,
/// so its inverse has no negative entry. Hence any y that is 0 at that state and has A y >= |A x| at all others bounds
/// the error of every weight.
class BalanceCheck {
public:
    /// `share` must outlive it. The true rates are within a relative `rateError` of the chain's.
    BalanceCheck(ChainShare& share, double rateError);

    enum class Imbalance : std::uint8_t {
        Signed, ///< Inflow less outflow.
        Bound,  ///< The most that its size can be.
    };
    /// For each own state. This is for the solvers; `verify` works it out anew.
    [[nodiscard]] std::vector<double> imbalances(const ProposedWeights& weights, Imbalance kind);

    /// The bound that the best multiple of `certificate` (y, by slot) proves for the weights divided by their sum.
    /// `pinned` is given by the one process that owns that state. The bound is `none()` if y proves nothing.
    [[nodiscard]] ErrorBound verify(const ProposedWeights& weights, std::span<const double> certificate,
                                    std::optional<StateIndex> pinned);

    /// The weights of the own states divided by the sum over all processes, as `verify` means them.
    [[nodiscard]] std::vector<double> normalised(ProposedWeights weights);

private:
    struct Balance {
        double net = 0;   ///< Inflow less outflow,
        double slack = 0; ///< to within this.
    };
    template <typename View>
    [[nodiscard]] Balance balanceOf(const View& view, std::size_t state, const double* high, const double* low) const;
    template <typename Use>
    void forEachState(const ProposedWeights& weights, Use use);
    void findExitRemainders();
    [[nodiscard]] double sumOf(std::span<const double> bySlot);

    ChainShare& m_share;
    double m_rateError;
    double m_mostEdgesOut = 0;
    std::vector<double> m_exitRemainders; ///< What rounding took off each exit rate. Only for weights of two doubles.
};

} // namespace tangible
