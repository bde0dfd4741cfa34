#pragma once

namespace tangible::gui {

class Workbench;

/// Adds every feature's panels and actions.
void installFeatures(Workbench& workbench);

} // namespace tangible::gui
