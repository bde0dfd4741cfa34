#include "core/net/distribution.h"

namespace tangible {

Message checkDistribution(const Distribution& written, const CompiledTransition& /*compiled*/) {
    return written.arguments.empty() ? msg("It has no arguments. Give at least its mean.") : Message();
}

} // namespace tangible
