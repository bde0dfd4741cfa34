#pragma once

namespace tangible::gui {

class Workbench;

/// The actions that open an equivalent net as a new document: reduction to an SPN, and expansion of phases.
void installRewriting(Workbench& workbench);

} // namespace tangible::gui
