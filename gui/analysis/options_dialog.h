#pragma once

#include "core/analysis/analysis.h"

namespace tangible::gui {

class NetDocument;
class Workbench;

/// Opens a small window that asks for the options and blocks nothing, and requests the analysis when the user has
/// filled it in. It replaces any earlier one, and goes with the document.
void requestWithOptions(Workbench& workbench, NetDocument& document, const Analysis& analysis);

} // namespace tangible::gui
