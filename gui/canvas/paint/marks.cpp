#include "gui/canvas/paint/marks.h"

#include "gui/canvas/geometry/plane.h"

#include <QPainter>

namespace tangible::gui {

QPointF markPosition(const NodeShape& node) {
    const QRectF corners = grown(node.body(), node.isPlace() ? -2 : 4);
    for (const QPointF corner : {corners.topRight(), corners.topLeft(), corners.bottomRight()})
        if (!grown(node.labelRect, markRadius - 1).contains(corner))
            return corner;
    return corners.bottomLeft();
}

void paintMark(QPainter& painter, Mark mark, QPointF centre, const Theme& theme) {
    painter.save();
    painter.translate(centre);
    painter.setPen(QPen(theme.paper, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const bool caution = mark == Mark::Warning || mark == Mark::Blocked;
    painter.setBrush(mark == Mark::Enabled ? theme.enabled : caution ? theme.warning : theme.error);
    if (mark == Mark::Warning)
        painter.drawPolygon(QPolygonF{{0, -8.5}, {8.5, 6}, {-8.5, 6}});
    else
        painter.drawEllipse(QPointF(), markRadius, markRadius);
    painter.setPen(QPen(theme.paper, 1.6, Qt::SolidLine, Qt::RoundCap));
    painter.setBrush(theme.paper);
    switch (mark) {
    case Mark::Enabled:
        painter.setPen(Qt::NoPen);
        painter.drawPolygon(QPolygonF{{-2, -3.3}, {3.6, 0}, {-2, 3.3}});
        break;
    case Mark::Blocked:
        painter.drawLines({QLineF(-1.7, -2.3, -1.7, 2.3), QLineF(1.7, -2.3, 1.7, 2.3)});
        break;
    case Mark::Warning:
    case Mark::Error:
        painter.drawLines({QLineF(0, -3, 0, 0.3), QLineF(0, 3, 0, 3.1)});
        break;
    case Mark::Forbidden:
        painter.drawLines({QLineF(-2.3, -2.3, 2.3, 2.3), QLineF(-2.3, 2.3, 2.3, -2.3)});
        break;
    }
    painter.restore();
}

} // namespace tangible::gui
