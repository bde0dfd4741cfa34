#pragma once

namespace tangible::gui {

class Workbench;

/// Says when a net opens with parameters that have no value, and asks for them when an analysis needs them.
void askForMissingValues(Workbench& workbench);

} // namespace tangible::gui
