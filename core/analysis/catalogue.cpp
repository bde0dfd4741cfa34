#include "core/analysis/entries.h"

namespace tangible {

const std::vector<Analysis>& catalogue() {
    static const std::vector<Analysis> analyses = [] {
        std::vector<Analysis> all{infoAnalysis(),       playAnalysis(),       statesAnalysis(), checkAnalysis(),
                                  structureAnalysis(),  prioritiesAnalysis(), solveAnalysis(),  transientAnalysis(),
                                  passageAnalysis(),    simulateAnalysis(),   boundsAnalysis(), sweepAnalysis(),
                                  sensitivityAnalysis()};
        std::erase_if(all, [](const Analysis& analysis) { return analysis.name.empty(); });
        return all;
    }();
    return analyses;
}

const Analysis* findAnalysis(std::string_view name) {
    for (const Analysis& analysis : catalogue())
        if (analysis.name == name)
            return &analysis;
    return nullptr;
}

} // namespace tangible
