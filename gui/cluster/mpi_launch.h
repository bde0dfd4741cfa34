#pragma once

#include "core/analysis/analysis.h"
#include "gui/cluster/cluster_settings.h"

namespace tangible::gui {

struct MpiPrograms {
    QString launcher{};
    QString solver{};
};

/// `mpirun` on the path, and `tangible-mpi` beside this program or else on the path.
[[nodiscard]] Result<MpiPrograms> findMpiPrograms();

/// Runs `tangible-mpi solve` through `mpirun` and waits for it, so it belongs on a working thread. The job gets its
/// progress, and stopping the job ends the ranks.
[[nodiscard]] Result<Findings> solveThroughMpi(const ClusterSettings& settings, const Request& request, const Job& job);

} // namespace tangible::gui
