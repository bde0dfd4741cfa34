#pragma once

#include "gui/canvas/geometry/drawing.h"

#include <string>

namespace tangible::gui {

/// A `tikzpicture` whose look is set by a few styles at its head, so that an author can change it.
[[nodiscard]] std::string toTikz(const Drawing& drawing);

} // namespace tangible::gui
