#pragma once

namespace tangible::gui {

/// Gives the `QApplication` its names, look and language. Call once, before any window is made.
void setUpApplication();

} // namespace tangible::gui
