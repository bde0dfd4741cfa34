#include "gui/structure/structure_feature.h"

namespace tangible::gui {

void installStructure(Workbench& /*workbench*/) {}

} // namespace tangible::gui
