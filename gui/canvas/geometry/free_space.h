#pragma once

#include "gui/canvas/geometry/shapes.h"

#include <unordered_map>

namespace tangible::gui {

/// Knows what is drawn where, and finds clear spots for labels. Each operation takes bounded time.
class FreeSpace {
public:
    void occupy(const QRectF& rect);
    void occupy(const QPolygonF& line);

    /// Each picks the clearest spot of this size, and occupies it.
    QRectF claimBeside(const NodeShape& node, QSizeF size);
    QRectF claimBeside(const ArcShape& arc, QSizeF size);

private:
    struct Obstacle {
        QPointF from; ///< The ends of a segment, or two corners of a rectangle.
        QPointF to;
        bool solid;
        mutable unsigned seenBy = 0;
    };
    void enter(std::int64_t column, std::int64_t row);
    [[nodiscard]] double clutter(const QRectF& rect, QPointF owner) const;
    QRectF claimClearest(const std::vector<QPointF>& centres, QSizeF size, QPointF owner);

    std::vector<Obstacle> m_obstacles;
    std::unordered_map<std::int64_t, std::vector<std::uint32_t>> m_cells;
    mutable unsigned m_query = 0;
};

} // namespace tangible::gui
