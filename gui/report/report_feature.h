#pragma once

namespace tangible::gui {

class Workbench;

/// Adds the export of reports.
void installReport(Workbench& workbench);

} // namespace tangible::gui
