#pragma once

#include "core/results/measured_value.h"

#include <QStringList>

namespace tangible::gui {

/// What pointing at a figure adds to it, in lines of plain text: its interval with its guarantee, and its note.
[[nodiscard]] QStringList figureDetails(const MeasuredValue& figure);

} // namespace tangible::gui
