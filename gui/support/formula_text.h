#pragma once

#include "core/net/compile.h"

#include <QString>

#include <memory>

namespace tangible::gui {

/// Typed text as a formula: trimmed, and with each decimal comma turned into a point. A comma that parts the
/// arguments of `min` or `max` stays, so `0,5` is one half and `min(1,5)` is 1.
[[nodiscard]] Formula typedFormula(const QString& text);

/// The checker of a snapshot. The last one is kept, so that many fields share it. For the GUI thread only.
[[nodiscard]] const FormulaChecker& checkerFor(const std::shared_ptr<const Net>& net);

/// Such as "= 2.5"; empty if there is no value or `formula` is a plain number.
[[nodiscard]] QString valueNote(const Formula& formula, const FormulaPreview& preview);

} // namespace tangible::gui
