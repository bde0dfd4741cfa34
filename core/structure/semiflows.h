#pragma once

#include "core/structure/effort.h"
#include "core/structure/incidence.h"
#include "core/structure/sparse_vector.h"

#include <vector>

namespace tangible {

/// Whole coefficients with no common divisor, by ascending row of the matrix.
using Flow = exact::Vector<mpz_class>;
/// A flow whose coefficients are positive.
using Semiflow = Flow;

/// The solutions of `y A = 0, y >= 0` with minimal support, in ascending order. Exact: computed in 64 bits, and again
/// in integers of any size if those overflow.
[[nodiscard]] Listing<Semiflow> minimalSemiflows(const IntegerMatrix& matrix, const Effort& effort = {},
                                                 const Job& job = {});

/// A basis of the solutions of `y A = 0` for people to read: in ascending order, each of minimal support and with no
/// more negative terms than positive ones. Exact. A list that was cut off is independent, but may not span them all.
[[nodiscard]] Listing<Flow> signedFlows(const IntegerMatrix& matrix, const Effort& effort = {}, const Job& job = {});

/// A basis of the solutions of `y A = 0`, exactly. The rank of the matrix is its number of rows less their number.
[[nodiscard]] Result<std::vector<Flow>> flowBasis(const IntegerMatrix& matrix, const Job& job = {});

} // namespace tangible
