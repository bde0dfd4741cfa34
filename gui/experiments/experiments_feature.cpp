#include "gui/experiments/experiments_feature.h"

namespace tangible::gui {

void installExperiments(Workbench& /*workbench*/) {}

} // namespace tangible::gui
