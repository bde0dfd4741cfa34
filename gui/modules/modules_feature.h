#pragma once

namespace tangible::gui {

class Workbench;

/// Adds the actions that make, open, bring in and flatten modules. The canvas must be installed first.
void installModules(Workbench& workbench);

} // namespace tangible::gui
