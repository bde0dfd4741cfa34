#pragma once

#include "core/support/job.h"
#include "core/transform/derived_net.h"

// A GSPN as an SPN with the same chain of tangible markings (Ajmone Marsan et al. 1995, section 6.4). Each timed
// transition gets one copy for each run of immediate transitions that can follow it. A refusal is `NotApplicable` and
// names the transitions at fault.
namespace tangible {

/// Why neither of the two below can reduce the net, if that shows without following any firings.
[[nodiscard]] std::optional<Diagnostic> obstacleToReduction(const CompiledNet& net);

/// Cases that the structure cannot rule out may be very many, and the markings are the better way then.
enum class Patience : std::uint8_t { InProportion, ToTheLimits };

/// Needs no state space, and keeps the sizes of the net as parameters. Some copies may be for cases that never arise.
[[nodiscard]] Result<DerivedNet> reduceByStructure(const CompiledNet& net, Patience patience, const Job& job = {});

/// Makes copies only for the cases among `markings`, which must be all the reachable tangible ones. The result holds
/// for other rates and weights, but not for other sizes.
[[nodiscard]] Result<DerivedNet> reduceByMarkings(const CompiledNet& net, const std::vector<Marking>& markings,
                                                  const Job& job = {});

} // namespace tangible
