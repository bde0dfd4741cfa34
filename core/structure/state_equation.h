#pragma once

#include "core/structure/effort.h"
#include "core/structure/incidence.h"

#include <vector>

namespace tangible {

/// So many tokens in each of some places.
using TokenNeed = std::vector<IntegerMatrix::Entry>;

/// One token in the first place, one in the second, and so on.
[[nodiscard]] std::vector<TokenNeed> singleTokens(std::size_t places);

/// For each need, the greatest real k with `marking + C s >= k need` for some `s >= 0`, or infinity. No reachable
/// marking covers the need more often. `incidence` has a row for each place.
[[nodiscard]] Result<std::vector<double>> mostCopies(const IntegerMatrix& incidence, const std::vector<double>& marking,
                                                     const std::vector<TokenNeed>& needs, const Job& job = {});

/// Whether the effort allows this many linear programs over the matrix.
[[nodiscard]] bool areFewPrograms(const IntegerMatrix& incidence, std::size_t programs, const Effort& effort);

} // namespace tangible
