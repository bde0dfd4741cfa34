#include "core/analysis/entries.h"

namespace tangible {

const std::vector<Analysis>& catalogue() {
    static const std::vector<Analysis> analyses{
        infoAnalysis(),       playAnalysis(),  statesAnalysis(),     checkAnalysis(),   structureAnalysis(),
        prioritiesAnalysis(), solveAnalysis(), transientAnalysis(),  passageAnalysis(), simulateAnalysis(),
        boundsAnalysis(),     sweepAnalysis(), sensitivityAnalysis()};
    return analyses;
}

const Analysis* findAnalysis(std::string_view name) {
    for (const Analysis& analysis : catalogue())
        if (analysis.name == name)
            return &analysis;
    return nullptr;
}

} // namespace tangible
