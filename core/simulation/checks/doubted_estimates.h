#pragma once

#include "core/simulation/checks/episodes.h"
#include "core/simulation/simulation.h"

namespace tangible {

/// Estimates that allow for rare episodes. A figure is withheld where those, and not the runs, would set its interval.
struct DoubtedEstimates {
    Estimates estimates{};
    Attainment attained{};     ///< Withheld figures count with the width that they would have.
    bool doubtsMatter = false; ///< Some interval is markedly wider for them.
    /// Of the episodes that hold back a figure of which precision is asked, the rarest. Null if there is none.
    const EpisodeKind* obstacle = nullptr;
};

/// `observations` has the doubts of `episodes`, which must outlive the result.
[[nodiscard]] DoubtedEstimates estimateWithDoubts(const CompiledNet& net, Observations observations,
                                                  const Episodes& episodes, const SimulationOptions& options);

/// Takes away a figure, and says why.
void withhold(Estimates& estimates, QuantityKind kind, std::size_t index, Message reason);
/// The same for all that are given.
void withholdAll(Estimates& estimates, const Message& reason);

} // namespace tangible
