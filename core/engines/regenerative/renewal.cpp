#include "core/engines/regenerative/renewal.h"

#include <algorithm>

namespace tangible {

bool needsRenewal(const CompiledNet& net) {
    return net.semantics == Semantics::Race && std::ranges::any_of(net.transitions, [](const CompiledTransition& t) {
               return t.kind == TransitionKind::Deterministic;
           });
}

} // namespace tangible
