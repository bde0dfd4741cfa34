#include "gui/cluster/cluster_feature.h"

#include "gui/analysis/analysis_session.h"
#include "gui/cluster/mpi_launch.h"
#include "gui/document/net_document.h"
#include "gui/workbench/workbench.h"

namespace tangible::gui {
namespace {

Result<Findings> runWhereSettingsSay(std::string_view analysis, const Request& request, const Job& job) {
    const ClusterSettings settings = ClusterSettings::load();
    if (analysis == AnalysisSession::solve && settings.ranks > 0)
        return solveThroughMpi(settings, request, job);
    return runAnalysis(analysis, request, job);
}

} // namespace

void installCluster(Workbench& workbench) {
    QObject::connect(&workbench, &Workbench::documentOpened, &workbench,
                     [](NetDocument* document) { AnalysisSession::of(*document).setRunner(runWhereSettingsSay); });
}

} // namespace tangible::gui
