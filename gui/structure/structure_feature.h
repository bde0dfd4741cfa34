#pragma once

namespace tangible::gui {

class Workbench;

/// Adds the Structure and States panels and the priority assistant.
void installStructure(Workbench& workbench);

} // namespace tangible::gui
