#pragma once

#include "gui/inspector/properties/property.h"

namespace tangible::gui {

/// What every instance has, after its name: the number of copies and their wiring.
[[nodiscard]] std::vector<Property> repetitionProperties();
/// Whether a node is a port, and whether it repeats per neighbour. They apply on a module's page.
[[nodiscard]] std::vector<Property> portProperties();

} // namespace tangible::gui
