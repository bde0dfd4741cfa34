#include "gui/structure/graph_view.h"

#include "gui/support/theme.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace tangible::gui {

GraphView::GraphView(QWidget* parent) : ZoomingView(parent) {
    setObjectName(QStringLiteral("stateGraph"));
    setAccessibleName(tr("Graph of markings"));
    setViewportUpdateMode(FullViewportUpdate);
}

const GraphPicture::Node* GraphView::chosenNode() const {
    const auto at = std::ranges::find_if(m_picture.nodes, [&](const auto& node) { return node.state == m_chosen; });
    return at == m_picture.nodes.end() ? nullptr : &*at;
}

void GraphView::setPicture(GraphPicture picture) {
    const QPoint before = chosenNode() ? mapFromScene(chosenNode()->box.center()) : QPoint();
    m_picture = std::move(picture);
    if (const GraphPicture::Node* node = chosenNode()) {
        panBy(before - mapFromScene(node->box.center()));
        bringIntoView(node->box.adjusted(-60, -20, 60, 130));
    } else if (!m_picture.nodes.empty()) {
        constexpr double readable = 0.6;
        fitPicture();
        if (zoom() < readable) {
            setZoom(readable);
            panBy(QPoint(width() / 2, 50) - mapFromScene(m_picture.nodes.front().box.center()));
        }
    }
    viewport()->update();
}

void GraphView::fitPicture() {
    QRectF area;
    for (const GraphPicture::Node& node : m_picture.nodes)
        area |= node.box;
    for (const GraphPicture::Arc& arc : m_picture.arcs)
        area |= arc.box | arc.path.boundingRect();
    fit(area.adjusted(-8, -8, 8, 8), 1);
}

void GraphView::choose(std::optional<StateIndex> state) {
    if (std::exchange(m_chosen, state) == state)
        return;
    viewport()->update();
    emit chosenChanged();
}

void GraphView::drawBackground(QPainter* painter, const QRectF& area) {
    const Theme& theme = Theme::of(palette());
    painter->fillRect(area, theme.paper);
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(font());
    for (const GraphPicture::Arc& arc : m_picture.arcs)
        drawArc(*painter, arc);
    painter->setPen(theme.ink);
    for (const GraphPicture::Arc& arc : m_picture.arcs) {
        if (!arc.text.isEmpty())
            painter->fillRect(arc.box, theme.paper);
        painter->drawText(arc.box, Qt::AlignCenter, arc.text);
    }
    for (const GraphPicture::Node& node : m_picture.nodes)
        drawNode(*painter, node);
}

void GraphView::drawArc(QPainter& painter, const GraphPicture::Arc& arc) const {
    const Theme& theme = Theme::of(palette());
    const bool lit = m_picture.nodes[arc.from].state == m_chosen;
    const QColor colour = lit ? theme.accent : theme.mutedInk;
    painter.strokePath(arc.path, QPen(colour, lit ? 2 : 1));
    const QLineF back =
        QLineF(arc.path.currentPosition(), arc.path.elementAt(arc.path.elementCount() - 2)).unitVector();
    const QPointF along(back.dx(), back.dy());
    const QPointF across(-back.dy(), back.dx());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF{back.p1(), back.p1() + 9 * along + 3.5 * across, back.p1() + 9 * along - 3.5 * across});
}

void GraphView::drawNode(QPainter& painter, const GraphPicture::Node& node) const {
    const Theme& theme = Theme::of(palette());
    const bool chosen = node.state == m_chosen;
    const double radius = node.dead ? 0 : 8;
    const QColor colour = chosen ? theme.accent : node.dead ? theme.error : theme.ink;
    painter.setBrush(theme.nodeFill);
    painter.setPen(QPen(colour, chosen || node.dead ? 2.5 : 1.2, node.vanishing ? Qt::DashLine : Qt::SolidLine));
    painter.drawRoundedRect(node.box, radius, radius);
    if (node.initial)
        painter.drawRoundedRect(node.box.adjusted(3, 3, -3, -3), radius * 0.7, radius * 0.7);
    painter.setPen(theme.ink);
    painter.drawText(node.box, Qt::AlignCenter, node.text);
    if (!node.closed)
        return;
    const QPointF badge(node.box.center().x(), node.box.bottom() + 3);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.accent);
    painter.drawEllipse(badge, 7, 7);
    painter.setPen(QPen(theme.paper, 1.5));
    painter.drawLine(badge - QPointF(3.5, 0), badge + QPointF(3.5, 0));
    painter.drawLine(badge - QPointF(0, 3.5), badge + QPointF(0, 3.5));
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    m_draggedFrom = event->pos();
    const QPointF at = sceneAt(event->position());
    const auto node = std::ranges::find_if(m_picture.nodes, [&](const auto& each) {
        return each.box.adjusted(0, 0, 0, each.closed ? 10 : 0).contains(at);
    });
    if (node == m_picture.nodes.end())
        return;
    choose(node->state);
    if (node->closed && at.y() > node->box.bottom() - 4)
        emit openRequested(node->state);
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton))
        panBy(event->pos() - std::exchange(m_draggedFrom, event->pos()));
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const GraphPicture::Node* node = chosenNode();
        node && node->closed && node->box.contains(sceneAt(event->position())))
        emit openRequested(node->state);
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    const GraphPicture::Node* node = chosenNode();
    const int key = event->key();
    if (key >= Qt::Key_Left && key <= Qt::Key_Down && !m_picture.nodes.empty()) {
        const std::ptrdiff_t count = std::ssize(m_picture.nodes);
        const std::ptrdiff_t step = key == Qt::Key_Left || key == Qt::Key_Up ? count - 1 : 1;
        const auto next = static_cast<std::size_t>(node ? (node - m_picture.nodes.data() + step) % count : 0);
        choose(m_picture.nodes[next].state);
        bringIntoView(m_picture.nodes[next].box);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && node && node->closed) {
        emit openRequested(node->state);
    } else {
        ZoomingView::keyPressEvent(event);
    }
}

} // namespace tangible::gui

#include "moc_graph_view.cpp"
