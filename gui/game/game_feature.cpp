#include "gui/game/game_feature.h"

namespace tangible::gui {

void installGame(Workbench& /*workbench*/) {}

} // namespace tangible::gui
