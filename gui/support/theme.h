#pragma once

#include <QColor>
#include <QIcon>
#include <QList>
#include <QPalette>

namespace tangible::gui {

/// The colours of drawings and charts. Widgets ask again on `QEvent::PaletteChange`.
struct Theme {
    bool dark = false;
    QColor paper;
    QColor grid;
    QColor ink;
    QColor mutedInk;
    QColor nodeFill;
    QColor noteFill;
    QColor accent;    ///< Selection.
    QColor highlight; ///< Nodes that a result points at.
    QColor enabled;
    QColor warning;
    QColor error;
    QList<QColor> series; ///< Safe for colour-blind readers.

    [[nodiscard]] static const Theme& light(); ///< Also for exported figures.
    [[nodiscard]] static const Theme& of(const QPalette& palette);
};

/// The drawing `resources/icons/NAME.svg` (24 by 24, in `currentColor`), inked to suit the palette.
[[nodiscard]] QIcon icon(const QString& name);

} // namespace tangible::gui
