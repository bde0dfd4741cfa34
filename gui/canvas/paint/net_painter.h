#pragma once

#include "gui/canvas/geometry/drawing.h"
#include "gui/support/theme.h"

class QPainter;

namespace tangible::gui {

/// `top` laid over `bottom` with an opacity from 0 to 1.
[[nodiscard]] QColor blend(const QColor& bottom, const QColor& top, double opacity);
[[nodiscard]] QColor translucent(QColor colour, double opacity);

/// Paints single shapes in the field's notation.
class NetPainter {
public:
    NetPainter(QPainter& painter, const Typesetter& typesetter, const Theme& theme)
        : m_painter(painter), m_typesetter(typesetter), m_theme(theme) {}

    /// A figure shows a drawing in this many steps, each a shape or a label, from the bottom layer to the top.
    [[nodiscard]] static std::size_t stepCount(const Drawing& drawing);
    /// The steps from `first` up to but not including `end`.
    void drawing(const Drawing& drawing, std::size_t first, std::size_t end) const;

    /// `fill` serves the open shapes.
    void body(const NodeShape& node, const QColor& ink, const QColor& fill) const;
    void tokens(QPointF centre, const TokenLook& look, const QColor& ink) const;
    void arc(const ArcShape& arc, const QColor& ink, double width = arcWidth) const;
    void note(const NoteShape& note) const;
    void label(const NodeShape& node) const;
    void label(const ArcShape& arc) const;
    [[nodiscard]] QColor inkOf(const ArcShape& arc) const;

private:
    /// `alignment` is 0 for flush left, 0.5 for centred and 1 for flush right.
    void text(const TextBlock& block, const QRectF& rect, double alignment, const QColor& ink) const;

    QPainter& m_painter;
    const Typesetter& m_typesetter;
    const Theme& m_theme;
};

/// How the lines of a node's label line up: flush with the side that is next to the node.
[[nodiscard]] double labelAlignment(const NodeShape& node);

} // namespace tangible::gui
