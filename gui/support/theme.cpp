#include "gui/support/theme.h"

#include "gui/support/icon_engine.h"

namespace tangible::gui {

const Theme& Theme::light() {
    static const Theme theme{
        .dark = false,
        .paper = 0xffffff,
        .grid = 0xd9dee5,
        .ink = 0x1f2530,
        .mutedInk = 0x5b6573,
        .nodeFill = 0xffffff,
        .noteFill = 0xfff8dc,
        .accent = 0x1f6feb,
        .highlight = 0xe69f00,
        .enabled = 0x00875f,
        .warning = 0xa86500,
        .error = 0xc8302b,
        .series = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555, 0x882255}};
    return theme;
}

const Theme& Theme::of(const QPalette& palette) {
    static const Theme dark{.dark = true,
                            .paper = 0x1b1e24,
                            .grid = 0x353b45,
                            .ink = 0xe3e7ee,
                            .mutedInk = 0x9ba5b4,
                            .nodeFill = 0x262b33,
                            .noteFill = 0x3a3622,
                            .accent = 0x5ea3ff,
                            .highlight = 0xf0b232,
                            .enabled = 0x35c793,
                            .warning = 0xf0b232,
                            .error = 0xff7369,
                            .series = {0x56b4e9, 0xf08a3c, 0x2fc79b, 0xe09ac4, 0xf0e442, 0x8f9bff, 0xbbbbbb, 0xcc6677}};
    return palette.color(QPalette::Window).lightness() < 128 ? dark : light();
}

QIcon icon(const QString& name) {
    return QIcon(new InkedIconEngine(QStringLiteral(":/icons/%1.svg").arg(name)));
}

} // namespace tangible::gui
