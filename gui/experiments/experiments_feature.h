#pragma once

namespace tangible::gui {

class Workbench;

/// Adds the experiment editor.
void installExperiments(Workbench& workbench);

} // namespace tangible::gui
