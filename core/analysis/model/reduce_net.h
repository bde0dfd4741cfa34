#pragma once

#include "core/support/job.h"
#include "core/transform/derived_net.h"

namespace tangible {

enum class ReductionBasis : std::uint8_t {
    StructureFirst, ///< The reachable markings only where the structure is not enough.
    Markings,
};

/// An SPN with the same tangible chain, or a refusal that names the transition which prevents it.
[[nodiscard]] Result<DerivedNet> reduceNet(const CompiledNet& net,
                                           ReductionBasis basis = ReductionBasis::StructureFirst, const Job& job = {});

} // namespace tangible
