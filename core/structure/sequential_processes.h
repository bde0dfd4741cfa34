#pragma once

#include "core/structure/siphons.h"

#include <optional>
#include <vector>

namespace tangible {

/// A division of a net into strongly connected state machines with one token each. Every other place is a buffer from
/// one machine to one other, and feeds all branches of a choice alike (Campos 1990).
struct SequentialProcesses {
    std::optional<bool> exists{};      ///< Nothing if the search was cut off.
    std::optional<bool> totallyOpen{}; ///< No buffer lies on a circuit.
    std::vector<PlaceSet> machines{};
};

[[nodiscard]] SequentialProcesses findSequentialProcesses(const Skeleton& skeleton, const Job& job = {});

} // namespace tangible
