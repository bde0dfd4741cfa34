#include "gui/report/report_feature.h"

namespace tangible::gui {

void installReport(Workbench& /*workbench*/) {}

} // namespace tangible::gui
