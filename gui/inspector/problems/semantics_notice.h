#pragma once

namespace tangible::gui {

class Workbench;

/// After a change of a net's semantics, says what no longer fits and offers to adapt it.
void watchSemantics(Workbench& workbench);

} // namespace tangible::gui
