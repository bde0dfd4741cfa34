#pragma once

namespace tangible::gui {

class Workbench;

/// Adds Solve, the live analysis, and the panels that show findings.
void installResults(Workbench& workbench);

} // namespace tangible::gui
