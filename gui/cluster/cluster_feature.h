#pragma once

namespace tangible::gui {

class Workbench;

/// Sends Solve through `mpirun` whenever the settings name a number of ranks.
void installCluster(Workbench& workbench);

} // namespace tangible::gui
