#pragma once

#include <QColor>
#include <QFont>
#include <QRectF>
#include <QString>
#include <QStringList>

class QPainter;

namespace tangible::gui {

struct TextStyle {
    int pixels = 13;
    bool bold = false;
    QColor colour{0x1c, 0x21, 0x28};
    Qt::AlignmentFlag alignment = Qt::AlignLeft;

    /// Unhinted, so that lines break alike on every device.
    [[nodiscard]] QFont font() const;
    [[nodiscard]] double lineHeight() const { return pixels * 1.4; }
};

/// Plain text broken into lines: between words, or inside one that is wider than the box.
struct TextBox {
    TextStyle style{};
    double width = 0;
    QStringList lines{};

    [[nodiscard]] static TextBox wrap(const QString& text, const TextStyle& style, double width);
    [[nodiscard]] double height() const { return static_cast<double>(lines.size()) * style.lineHeight(); }
    void paint(QPainter& painter, QPointF topLeft) const;
};

} // namespace tangible::gui
