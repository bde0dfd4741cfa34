#pragma once

#include "core/markov/transient/transient.h"

#include <memory>

// Ways to advance a distribution whose cost does not grow with the fastest rate.
namespace tangible {

/// For small chains: the transition matrices of one short step and of its repeated doublings.
///
/// Each matrix is made stochastic again, so its rounding errors act like errors in the chain's probabilities, whose
/// effect `logErrorOverJumps` bounds. That proves a relative error which grows only with the root of the time.
class Squaring {
public:
    static constexpr std::size_t mostStates = 600; ///< For which it takes about no time.

    /// `rate` is at least the largest exit rate. `chain` and `job` must outlive it.
    Squaring(const Chain& chain, double rate, const Job& job);
    /// In extended precision, if the options need that up to the time `horizon` and it is affordable.
    Squaring(const Chain& chain, double rate, double horizon, const TransientOptions& options, const Job& job);
    ~Squaring();

    /// Advances by as many whole steps as fit in `duration`, and returns the time that is left.
    [[nodiscard]] Result<double> advance(Evolution& evolution, double duration);

    struct Cost {
        double work = 0; ///< In the time that uniformisation takes for one edge.
        double bytes = 0;
        double error = 0; ///< Relative, in double precision.
    };
    [[nodiscard]] static Cost costOf(const Chain& chain, double rate, double horizon);

private:
    struct Matrices;
    std::unique_ptr<Matrices> m_matrices;
};

/// For large chains: projection onto a shift-and-invert Krylov space (van den Eshof and Hochbruck). Its error is
/// absolute, about `tolerance` in the sum of the probabilities, and only estimated.
[[nodiscard]] Result<Done> advanceByKrylov(const Chain& chain, Evolution& evolution, double duration, double tolerance,
                                           std::uint64_t bytesInUse, const Job& job);
/// The same in a norm that weighs each state by how likely it is, which gives rare states a relative error.
[[nodiscard]] Result<Done> advanceByWeightedKrylov(const Chain& chain, Evolution& evolution, double duration,
                                                   double tolerance, std::uint64_t bytesInUse, const Job& job);

} // namespace tangible
