#pragma once

#include "core/formats/formats.h"

#include <QStringList>

namespace tangible::gui {

/// For a file dialog, such as "PNML (*.pnml *.PNML)".
[[nodiscard]] QString filterOf(const FormatInfo& format);
/// All models, each format, and all files.
[[nodiscard]] QStringList readableFilters();

} // namespace tangible::gui
