#pragma once

#include "core/markov/chain/chain.h"
#include "core/support/job.h"

#include <vector>

namespace tangible {

/// What it took to solve a chain, or several.
struct SolverMethod {
    enum class Kind : std::uint8_t { Elimination, GaussSeidel, Aggregation };
    Kind kind = Kind::Elimination; ///< The last in this list that was needed.
    std::size_t sweeps = 0;
    double error = 0; ///< An estimate of the largest relative error of a state's probability.
    /// How many times larger the error was seen to be than the change that a sweep makes.
    double amplification = 0;

    void merge(const SolverMethod& other);
};

struct StationaryOptions {
    enum class Choice : std::uint8_t { Automatic, EliminationOnly, IterationOnly };
    double tolerance = 1e-8; ///< For each state's probability, relative.
    Choice choice = Choice::Automatic;
    std::vector<double> guess{};  ///< Where iteration starts; empty for none.
    double amplification = 0;     ///< As found for the chain that the guess comes from.
    std::uint64_t bytesInUse = 0; ///< By the caller, the chain included.
};

struct Stationary {
    std::vector<double> probability{}; ///< Sums to 1. Values below about 1e-250 are only known to be that small.
    SolverMethod method{};
};

/// The stationary distribution of an irreducible chain, by the method that suits it. Yields a diagnostic, never an
/// estimate, if stopped or if the tolerance cannot be shown.
[[nodiscard]] Result<Stationary> solveIrreducible(const Chain& chain, StationaryOptions options, const Job& job);

} // namespace tangible
