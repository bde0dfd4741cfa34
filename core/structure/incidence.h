#pragma once

#include "core/structure/skeleton.h"

#include <cstdint>
#include <vector>

namespace tangible {

/// A sparse matrix. A row holds its entries that are not zero, by ascending column.
struct IntegerMatrix {
    struct Entry {
        std::uint32_t index = 0;
        std::int64_t value = 0;
    };
    std::uint32_t columns = 0;
    std::vector<std::vector<Entry>> rows{};
};

enum class Complements : std::uint8_t { Without, With };

/// The incidence matrix with a row for each place. A column for each transition holds its constant effect; after
/// those, each marking-dependent multiplicity of a transition has a column of its own. So `y A = 0` makes `y M`
/// constant whatever the multiplicities come to, and an arc pair that moves `#p` tokens still conserves them.
[[nodiscard]] IntegerMatrix placeIncidence(const Skeleton& skeleton, Complements complements = Complements::Without);

/// The incidence matrix with a row for each transition and a column for each of the net's places. A transition whose
/// effect depends on the marking has a further column to itself, which keeps it out of every semiflow.
[[nodiscard]] IntegerMatrix transitionIncidence(const Skeleton& skeleton);

} // namespace tangible
