#pragma once

namespace tangible::gui {

class Workbench;

/// Adds the token game.
void installGame(Workbench& workbench);

} // namespace tangible::gui
