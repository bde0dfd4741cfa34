#include "core/formats/file_limits.h"

#include "core/net/modules/copy_tree.h"

namespace tangible {

static_assert(maxExpandedNodes == maxNodes && maxExpandedArcs == maxArcs, "A flat net must fit into a file.");

std::optional<Diagnostic> overElementLimits(std::size_t nodes, std::size_t arcs, std::size_t others) {
    if (nodes > maxNodes)
        return badInput(
            msg("The net has more places and transitions than the limit of %1. Use a smaller model.", maxNodes));
    if (arcs > maxArcs)
        return badInput(msg("The net has more arcs than the limit of %1. Use a smaller model.", maxArcs));
    if (others > maxOtherElements)
        return badInput(msg("The net has more parameters, measures, notes and experiments than the limit of %1. "
                            "Use a smaller model.",
                            maxOtherElements));
    return std::nullopt;
}

} // namespace tangible
