#pragma once

#include "core/markov/chain/chain.h"

#include <gmpxx.h>
#include <random>

namespace tangible::test {

using Fractions = std::vector<mpq_class>;

/// The long-run distribution from state 0, in fractions, by plain Gaussian elimination. It shares nothing with the
/// solvers.
Fractions exactLongRun(std::size_t states, const std::vector<ChainEdge>& edges);

enum class ChainShape : std::uint8_t { Stiff, NearlyDecomposable, Reducible };

/// All states are reachable from state 0, and only a reducible chain has several classes.
std::vector<ChainEdge> randomChain(ChainShape shape, StateIndex states, std::mt19937& random);

} // namespace tangible::test
