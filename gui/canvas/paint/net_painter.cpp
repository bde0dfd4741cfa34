#include "gui/canvas/paint/net_painter.h"

#include "gui/canvas/geometry/plane.h"

#include <QPainter>

namespace tangible::gui {

QColor blend(const QColor& bottom, const QColor& top, double opacity) {
    const auto mix = [opacity](int under, int over) { return qRound(under + (over - under) * opacity); };
    return {mix(bottom.red(), top.red()), mix(bottom.green(), top.green()), mix(bottom.blue(), top.blue())};
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

double labelAlignment(const NodeShape& node) {
    if (node.labelRect.left() > node.centre.x())
        return 0;
    return node.labelRect.right() < node.centre.x() ? 1 : 0.5;
}

std::size_t NetPainter::stepCount(const Drawing& drawing) {
    return drawing.notes().size() + 2 * (drawing.arcs().size() + drawing.nodes().size());
}

void NetPainter::drawing(const Drawing& drawing, std::size_t first, std::size_t end) const {
    std::size_t before = 0;
    const auto layer = [&](const auto& shapes, const auto& paint) {
        for (std::size_t step = std::max(first, before); step < std::min(end, before + shapes.size()); ++step)
            paint(shapes[step - before]);
        before += shapes.size();
    };
    layer(drawing.notes(), [this](const NoteShape& shape) { note(shape); });
    layer(drawing.arcs(), [this](const ArcShape& shape) { arc(shape, inkOf(shape)); });
    layer(drawing.nodes(), [this](const NodeShape& node) {
        body(node, m_theme.ink, m_theme.nodeFill);
        tokens(node.centre, node.tokens, m_theme.ink);
    });
    layer(drawing.arcs(), [this](const ArcShape& shape) { label(shape); });
    layer(drawing.nodes(), [this](const NodeShape& node) { label(node); });
}

void NetPainter::body(const NodeShape& node, const QColor& ink, const QColor& fill) const {
    const bool solid = node.form == NodeForm::Immediate || node.form == NodeForm::Deterministic;
    if (node.isPort)
        m_painter.strokePath(node.outline(portHalo), QPen(ink, 1.1, Qt::DotLine, Qt::RoundCap));
    if (node.stacked) {
        m_painter.setPen(QPen(blend(fill, ink, 0.55), 1));
        m_painter.setBrush(fill);
        m_painter.drawPath(node.outline().translated(stackOffset, -stackOffset));
    }
    m_painter.setPen(QPen(ink, outlineWidth, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    m_painter.setBrush(solid ? ink : node.form == NodeForm::General ? blend(fill, ink, 0.4) : fill);
    if (node.isPlace())
        m_painter.drawEllipse(node.centre, placeRadius, placeRadius);
    else if (!node.isInstance() && (node.angle == 0 || node.angle == 90))
        m_painter.drawRect(node.body());
    else
        m_painter.drawPath(node.outline());
}

void NetPainter::tokens(QPointF centre, const TokenLook& look, const QColor& ink) const {
    if (look.dots > 0) {
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(ink);
        const double radius = look.dots == 1 ? tokenRadius + 0.8 : tokenRadius;
        for (const QPointF dot : dotPositions(look.dots))
            m_painter.drawEllipse(centre + dot, radius, radius);
    } else if (!look.text.empty()) {
        m_painter.save();
        m_painter.translate(centre);
        m_painter.scale(look.textScale, look.textScale);
        text(look.text, rectAround({}, look.text.size), 0.5, ink);
        m_painter.restore();
    }
}

QColor NetPainter::inkOf(const ArcShape& arc) const {
    return arc.isPriority() ? m_theme.series.back() : blend(m_theme.paper, m_theme.ink, 0.82);
}

void NetPainter::arc(const ArcShape& arc, const QColor& ink, double width) const {
    QPen pen(ink, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (arc.isPriority())
        pen.setDashPattern({5, 2, 1, 2});
    else if (arc.form == ArcForm::Connection)
        pen.setDashPattern({3, 2.5});
    m_painter.strokePath(arc.path, pen);
    pen.setStyle(Qt::SolidLine);
    m_painter.setPen(arc.form == ArcForm::Normal ? QPen(Qt::NoPen) : pen);
    m_painter.setBrush(arc.form == ArcForm::Normal ? ink : m_theme.paper);
    if (arc.form == ArcForm::Inhibitor)
        m_painter.drawEllipse(arc.inhibitorCentre(), inhibitorRadius, inhibitorRadius);
    else if (arc.hasHead())
        m_painter.drawPolygon(arc.arrow());
}

void NetPainter::note(const NoteShape& note) const {
    m_painter.setPen(QPen(blend(m_theme.noteFill, m_theme.highlight, 0.35), 1));
    m_painter.setBrush(m_theme.noteFill);
    m_painter.drawRoundedRect(note.rect, 5, 5);
    text(note.text, note.rect.translated(notePadding, notePadding - 2), 0, blend(m_theme.noteFill, m_theme.ink, 0.88));
}

void NetPainter::label(const NodeShape& node) const {
    text(node.label, node.labelRect, labelAlignment(node), m_theme.ink);
}

void NetPainter::label(const ArcShape& arc) const {
    if (!arc.label.empty())
        text(arc.label, arc.labelRect, 0.5, arc.isPriority() ? inkOf(arc) : m_theme.ink);
}

void NetPainter::text(const TextBlock& block, const QRectF& rect, double alignment, const QColor& ink) const {
    for (const TextLine& line : block.lines) {
        m_painter.setPen(line.role == TextRole::Detail ? m_theme.mutedInk : ink);
        QPointF pen(rect.left() + (rect.width() - line.width) * alignment, rect.top() + line.baseline);
        for (const TextRun& run : line.runs) {
            m_painter.setFont(m_typesetter.font(line.role, run.script));
            m_painter.drawText(pen + QPointF(0, run.script == Script::Subscript ? Typesetter::subscriptDrop : 0),
                               run.text);
            pen.rx() += run.width;
        }
    }
}

} // namespace tangible::gui
