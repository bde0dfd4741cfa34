#include "core/engines/choices.h"

#include "core/explore/well_defined.h"
#include "core/structure/confusion.h"
#include "core/structure/priorities.h"

namespace tangible {

Result<Done> checkChoices(const CompiledNet& net, const Job& job, Diagnostics& warnings) {
    if (net.relativePriorities && !requiredPairs(net).empty())
        return checkWellDefined(net, job);
    const Diagnostics confusion = confusionWarnings(net, job);
    warnings.insert(warnings.end(), confusion.begin(), confusion.end());
    return Done{};
}

} // namespace tangible
