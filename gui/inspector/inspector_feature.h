#pragma once

namespace tangible::gui {

class Workbench;

/// Adds the panels that edit the net as text: "inspector", "parameters", "measures", "outline", "places",
/// "transitions" and "problems".
void installInspector(Workbench& workbench);

} // namespace tangible::gui
