#include "core/net/read_sets.h"

#include <algorithm>

namespace tangible {

ReadSets readSetsOf(const CompiledTransition& transition) {
    const auto add = [](std::vector<PlaceIndex>& places, const CompiledExpression& expression) {
        places.insert(places.end(), expression.placesRead().begin(), expression.placesRead().end());
    };
    ReadSets reads;
    add(reads.firing, transition.guard);
    for (const VariableArc& arc : transition.variableArcs) {
        add(reads.firing, arc.multiplicity);
        if (arc.role != ArcRole::Output)
            reads.firing.push_back(arc.place);
    }
    add(reads.speed, transition.rate);
    add(reads.speed, transition.weight);
    add(reads.delay, transition.delay);
    for (const CompiledDistributionArgument& argument : transition.distributionArguments)
        for (const std::vector<CompiledExpression>& row : argument.rows)
            for (const CompiledExpression& entry : row)
                add(reads.delay, entry);
    for (const std::vector<PlaceIndex>* places : {&reads.firing, &reads.speed, &reads.delay})
        reads.all.insert(reads.all.end(), places->begin(), places->end());
    for (std::vector<PlaceIndex>* places : {&reads.firing, &reads.speed, &reads.delay, &reads.all}) {
        std::sort(places->begin(), places->end());
        places->erase(std::unique(places->begin(), places->end()), places->end());
    }
    return reads;
}

} // namespace tangible
