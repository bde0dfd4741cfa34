#pragma once

#include "core/markov/transient/transient.h"

#include <memory>

// Ways to advance a distribution whose cost does not grow with the fastest rate.
namespace tangible {

/// For small chains: the transition matrices of one short step and of its repeated doublings.
class Squaring {
public:
    static constexpr std::size_t mostStates = 600;

    /// `rate` is at least the largest exit rate. `chain` and `job` must outlive it.
    Squaring(const Chain& chain, double rate, const Job& job);
    ~Squaring();

    /// Advances by as many whole steps as fit in `duration`, and returns the time that is left.
    [[nodiscard]] Result<double> advance(Evolution& evolution, double duration);

private:
    struct Matrices;
    std::unique_ptr<Matrices> m_matrices;
    double m_step;
    const Job& m_job;
};

/// For large chains: projection onto a shift-and-invert Krylov space (van den Eshof and Hochbruck). Its error is
/// absolute, about `tolerance` in the sum of the probabilities.
[[nodiscard]] Result<Done> advanceByKrylov(const Chain& chain, Evolution& evolution, double duration, double tolerance,
                                           std::uint64_t bytesInUse, const Job& job);

} // namespace tangible
