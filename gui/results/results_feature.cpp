#include "gui/results/results_feature.h"

namespace tangible::gui {

void installResults(Workbench& /*workbench*/) {}

} // namespace tangible::gui
