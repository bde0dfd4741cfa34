#pragma once

#include "core/results/findings.h"

#include <QString>

namespace tangible::gui {

/// A few lines of plain text on one sample: where it is, its figure and interval, or why it has none.
[[nodiscard]] QString describeSample(const Chart& chart, std::size_t series, std::size_t sample, int digits);

} // namespace tangible::gui
