#pragma once

#include "core/markov/chain/chain.h"
#include "core/markov/proof/error_bound.h"
#include "core/support/job.h"

#include <vector>

namespace tangible {

/// What it took to solve a chain, or several.
struct SolverMethod {
    enum class Kind : std::uint8_t { Elimination, GaussSeidel, Aggregation };
    Kind kind = Kind::Elimination; ///< The last in this list that was needed.
    std::size_t sweeps = 0;
    double error = 0; ///< The largest relative error of a state's probability, as in `bound`.
    /// How many times larger the error was seen to be than the change that a sweep makes.
    double amplification = 0;
    ErrorBound bound{}; ///< Of the probabilities.

    void merge(const SolverMethod& other);
};

struct StationaryOptions {
    enum class Choice : std::uint8_t { Automatic, EliminationOnly, IterationOnly };
    /// Only what proposes a vector to be checked later, or says `estimated` anyway, may skip the proof.
    enum class Proof : std::uint8_t { Required, Skipped };

    double tolerance = 1e-8; ///< For each state's probability, relative.
    Choice choice = Choice::Automatic;
    std::vector<double> guess{};  ///< Where iteration starts; empty for none.
    double amplification = 0;     ///< As found for the chain that the guess comes from.
    std::uint64_t bytesInUse = 0; ///< By the caller, the chain included.
    double rateError = 0;         ///< The relative error that rounding may have left in the rates.
    Proof proof = Proof::Required;
};

struct Stationary {
    std::vector<double> probability{}; ///< Sums to 1. None is 0, however small it is in truth.
    SolverMethod method{};
};

/// The stationary distribution of an irreducible chain, by the method that suits it, with a proved bound on its error.
/// That is wider than the tolerance only where no method could do better. Yields a diagnostic, never an estimate, if
/// stopped or if nothing can be proved.
[[nodiscard]] Result<Stationary> solveIrreducible(const Chain& chain, StationaryOptions options, const Job& job);

} // namespace tangible
