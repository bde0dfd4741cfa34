#pragma once

#include "core/support/result.h"

#include <functional>

class QPainter;

namespace tangible::gui {

/// A picture that was written, and what is wrong with it.
struct SavedPicture {
    Diagnostics warnings{};
};

/// A warning if `paint` sets characters that no installed font has. PDF and PNG show them as boxes or not at all.
[[nodiscard]] Diagnostics missingGlyphWarnings(const std::function<void(QPainter&)>& paint);

} // namespace tangible::gui
