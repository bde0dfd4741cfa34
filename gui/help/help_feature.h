#pragma once

namespace tangible::gui {

class Workbench;

/// The manual: F1 opens it at the page for the panel in use.
void installHelp(Workbench& workbench);

} // namespace tangible::gui
