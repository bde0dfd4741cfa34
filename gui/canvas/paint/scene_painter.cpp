#include "gui/canvas/paint/scene_painter.h"

#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/paint/net_painter.h"
#include "gui/canvas/paint/sketcher.h"

#include <QPainter>
#include <QtMath>

namespace tangible::gui {
namespace {

NetPainter shapePainter(const Frame& frame) {
    return {frame.painter, frame.drawing.typesetter(), frame.theme};
}

QRectF roughlyAround(const NodeShape& node) {
    return node.isInstance() ? node.body() : rectAround(node.centre, {2 * placeRadius + 4, 2 * placeRadius + 4});
}

} // namespace

bool ScenePainter::isSelected(ElementRef element) const {
    return std::binary_search(m_selection.begin(), m_selection.end(), element);
}

NodeLook ScenePainter::lookOf(const NodeShape& node) const {
    const Theme& theme = m_frame.theme;
    NodeLook look = m_decorations.lookOf(node, theme);
    if (isSelected(node.id))
        look.ink = theme.accent;
    if (!look.halo.isValid() && (isSelected(node.id) || node.id == m_hovered))
        look.halo = translucent(theme.accent, isSelected(node.id) ? 0.8 : 0.45);
    return look;
}

QColor ScenePainter::emphasisOf(const ArcShape& arc) const {
    if (arc.id && (isSelected(arc.id) || m_hovered == arc.id))
        return m_frame.theme.accent;
    return m_decorations.highlights(arc) ? m_frame.theme.highlight : QColor();
}

void ScenePainter::paintNet() const {
    paintNotes();
    m_decorations.paintBelowNodes(m_frame);
    if (m_frame.isCrowded())
        sketchShapes();
    else
        paintShapes();
    if (m_frame.showsText())
        paintLabels();
    m_decorations.paintAboveNodes(m_frame);
}

void ScenePainter::paintNotes() const {
    for (const NoteShape& note : m_frame.drawing.notes()) {
        if (!m_frame.shows(note.rect))
            continue;
        shapePainter(m_frame).note(note);
        if (isSelected(note.id)) {
            m_frame.painter.setPen(QPen(m_frame.theme.accent, outlineWidth));
            m_frame.painter.setBrush(Qt::NoBrush);
            m_frame.painter.drawRoundedRect(note.rect, 5, 5);
        }
    }
}

void ScenePainter::paintShapes() const {
    const NetPainter shapes = shapePainter(m_frame);
    QPainter& painter = m_frame.painter;
    std::vector<std::pair<const NodeShape*, NodeLook>> nodes;
    for (const NodeShape& node : m_frame.drawing.nodes())
        if (m_frame.shows(roughlyAround(node)))
            nodes.emplace_back(&node, lookOf(node));
    for (const auto& [node, look] : nodes) {
        if (look.dashedHalo)
            painter.strokePath(node->outline(5), QPen(look.halo, 1.3, Qt::DashLine));
        else if (look.halo.isValid())
            painter.fillPath(node->outline(look.halo == m_frame.theme.highlight ? 7 : 5),
                             translucent(look.halo, look.halo.alphaF() * 0.32));
    }
    for (const ArcShape& arc : m_frame.drawing.arcs()) {
        if (!m_frame.shows(arc.lineBounds))
            continue;
        const QColor emphasis = emphasisOf(arc);
        const bool glows = emphasis == m_frame.theme.highlight;
        if (glows || (emphasis.isValid() && isSelected(arc.id)))
            painter.strokePath(arc.path,
                               QPen(translucent(emphasis, glows ? 0.35 : 0.2), 6, Qt::SolidLine, Qt::RoundCap));
        shapes.arc(arc, emphasis.isValid() && !glows ? emphasis : shapes.inkOf(arc));
    }
    for (const auto& [node, look] : nodes) {
        shapes.body(*node, look.ink, look.fill);
        shapes.tokens(node->centre, *look.tokens, m_frame.theme.ink);
    }
}

void ScenePainter::sketchShapes() const {
    const NetPainter shapes = shapePainter(m_frame);
    Sketcher sketcher(m_frame);
    for (const ArcShape& arc : m_frame.drawing.arcs()) {
        if (m_frame.shows(arc.lineBounds)) {
            const QColor emphasis = emphasisOf(arc);
            sketcher.add(arc, emphasis.isValid() ? emphasis : shapes.inkOf(arc));
        }
    }
    std::vector<std::pair<QPointF, const TokenLook*>> numbers;
    for (const NodeShape& node : m_frame.drawing.nodes()) {
        if (m_frame.shows(roughlyAround(node))) {
            const NodeLook look = lookOf(node);
            if (node.isInstance())
                shapes.body(node, look.ink, look.fill);
            else
                sketcher.add(node, look);
            if (!look.tokens->text.empty() && m_frame.showsText())
                numbers.emplace_back(node.centre, look.tokens);
        }
    }
    sketcher.finish();
    for (const auto& [centre, tokens] : numbers)
        shapes.tokens(centre, *tokens, m_frame.theme.ink);
}

void ScenePainter::paintLabels() const {
    const NetPainter shapes = shapePainter(m_frame);
    for (const ArcShape& arc : m_frame.drawing.arcs())
        if (!arc.label.empty() && m_frame.shows(arc.labelRect))
            shapes.label(arc);
    for (const NodeShape& node : m_frame.drawing.nodes())
        if (m_frame.shows(node.labelRect))
            shapes.label(node);
}

void ScenePainter::paintHandles() const {
    if (m_selection.size() != 1)
        return;
    QPainter& painter = m_frame.painter;
    const double pixel = 1 / std::max(0.5, m_frame.zoom);
    painter.setPen(QPen(m_frame.theme.accent, 1.3 * pixel));
    painter.setBrush(m_frame.theme.paper);
    if (const ArcShape* arc = m_frame.drawing.arc(m_selection.front())) {
        for (const QPointF bend : arc->bends)
            painter.drawRoundedRect(rectAround(bend, QSizeF(7, 7) * pixel), pixel, pixel);
        painter.setBrush(m_frame.theme.accent);
        for (const QPointF end : {arc->line.front(), arc->line.back()})
            painter.drawRect(rectAround(end, QSizeF(3, 3) * pixel));
    } else if (const NoteShape* note = m_frame.drawing.note(m_selection.front())) {
        const QPointF edge(note->rect.right(), note->rect.center().y());
        painter.drawRoundedRect(rectAround(edge, QSizeF(6, 16) * pixel), 2 * pixel, 2 * pixel);
    }
}

void ScenePainter::paintGrid(const Frame& frame) {
    double step = gridStep;
    while (step * frame.zoom < 14)
        step *= 2;
    QPainter& painter = frame.painter;
    const QTransform toViewport = painter.worldTransform();
    const double ratio = painter.device()->devicePixelRatioF();
    const double size = std::round(ratio * (frame.zoom >= 0.9 ? 1.6 : 1)) / ratio;
    const QColor colour = blend(frame.theme.paper, frame.theme.grid, frame.zoom >= 0.9 ? 0.8 : 1);
    painter.save();
    painter.setWorldTransform({});
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const QRectF& part : frame.exposed) {
        for (int row = qCeil(part.top() / step); row * step <= part.bottom(); ++row) {
            for (int column = qCeil(part.left() / step); column * step <= part.right(); ++column) {
                const QPointF dot = toViewport.map(QPointF(column, row) * step) - QPointF(size, size) / 2;
                painter.fillRect(QRectF(QPointF((dot * ratio).toPoint()) / ratio, QSizeF(size, size)), colour);
            }
        }
    }
    painter.restore();
}

void ScenePainter::paintEmptyHint(QPainter& painter, const QRect& viewport, const QFont& font, const Theme& theme) {
    const std::vector<std::pair<QString, QString>> steps{
        {QStringLiteral("P"), tr("then click to add a place")},
        {QStringLiteral("A"), tr("then drag from it to add an arc and a transition")},
        {QStringLiteral("+"), tr("puts a token into the selected place")}};
    const QFontMetrics metrics(font);
    const int key = metrics.height() + 8;
    int width = 0;
    for (const auto& step : steps)
        width = std::max(width, key + 12 + metrics.horizontalAdvance(step.second));
    QRect row(viewport.center().x() - width / 2, viewport.center().y() - 3 * key, width, key);
    painter.save();
    painter.setWorldTransform({});
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(row.adjusted(-24, -16, 24, 4 * (key + 8) + 8), 12, 12);
    QFont title = font;
    title.setBold(true);
    painter.setFont(title);
    painter.setPen(theme.ink);
    painter.drawText(row, Qt::AlignVCenter | Qt::TextDontClip, tr("Draw a net"));
    painter.setFont(font);
    for (const auto& [letter, text] : steps) {
        row.translate(0, key + 8);
        const QRectF cap(row.topLeft() + QPointF(0.5, 0.5), QSizeF(key, key));
        painter.setPen(blend(theme.paper, theme.mutedInk, 0.5));
        painter.setBrush(blend(theme.paper, theme.mutedInk, 0.07));
        painter.drawRoundedRect(cap, 5, 5);
        painter.setPen(theme.ink);
        painter.drawText(cap, Qt::AlignCenter, letter);
        painter.setPen(theme.mutedInk);
        painter.drawText(row.adjusted(key + 12, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, text);
    }
    painter.restore();
}

} // namespace tangible::gui
