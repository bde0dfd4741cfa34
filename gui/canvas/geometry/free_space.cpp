#include "gui/canvas/geometry/free_space.h"

#include "gui/canvas/geometry/plane.h"

#include <limits>

namespace tangible::gui {
namespace {

constexpr double cellSize = 96;
constexpr std::size_t fullCell = 64;         ///< A cell with so much in it has no clear spot anyway.
constexpr std::int64_t mostCellsAcross = 24; ///< A longer segment is known only this far from each end.

std::int64_t cellOf(double coordinate) {
    return static_cast<std::int64_t>(std::floor(coordinate / cellSize));
}

std::int64_t cellKey(std::int64_t column, std::int64_t row) {
    return column * 1'000'003 + row;
}

template <typename Visit>
void forEachCell(const QRectF& rect, Visit visit) {
    const std::int64_t lastColumn = std::min(cellOf(rect.right()), cellOf(rect.left()) + mostCellsAcross);
    const std::int64_t lastRow = std::min(cellOf(rect.bottom()), cellOf(rect.top()) + mostCellsAcross);
    for (std::int64_t column = cellOf(rect.left()); column <= lastColumn; ++column)
        for (std::int64_t row = cellOf(rect.top()); row <= lastRow; ++row)
            visit(column, row);
}

} // namespace

void FreeSpace::enter(std::int64_t column, std::int64_t row) {
    std::vector<std::uint32_t>& cell = m_cells[cellKey(column, row)];
    const auto latest = static_cast<std::uint32_t>(m_obstacles.size() - 1);
    if (cell.size() < (m_obstacles.back().solid ? 2 * fullCell : fullCell) && (cell.empty() || cell.back() != latest))
        cell.push_back(latest);
}

void FreeSpace::occupy(const QRectF& rect) {
    if (rect.isEmpty())
        return;
    m_obstacles.push_back({rect.topLeft(), rect.bottomRight(), true});
    forEachCell(rect, [this](std::int64_t column, std::int64_t row) { enter(column, row); });
}

void FreeSpace::occupy(const QPolygonF& line) {
    for (qsizetype i = 0; i + 1 < line.size(); ++i) {
        m_obstacles.push_back({line[i], line[i + 1], false});
        const auto steps = static_cast<std::int64_t>(length(line[i + 1] - line[i]) / cellSize) + 1;
        const QPointF step = (line[i + 1] - line[i]) / static_cast<double>(steps);
        for (std::int64_t k = 0; k < steps; ++k) {
            if (k == mostCellsAcross)
                k = std::max(k, steps - mostCellsAcross);
            const QPointF start = line[i] + step * static_cast<double>(k);
            forEachCell(QRectF(start, start + step).normalized(),
                        [this](std::int64_t column, std::int64_t row) { enter(column, row); });
        }
    }
}

double FreeSpace::clutter(const QRectF& rect, QPointF owner) const {
    const QRectF padded = rect.adjusted(-2.5, -1, 2.5, 1);
    const QRectF near = grown(rect, 9);
    double total = 0;
    ++m_query;
    forEachCell(near, [&](std::int64_t column, std::int64_t row) {
        const auto cell = m_cells.find(cellKey(column, row));
        if (cell == m_cells.end())
            return;
        for (const std::uint32_t index : cell->second) {
            const Obstacle& obstacle = m_obstacles[index];
            if (std::exchange(obstacle.seenBy, m_query) == m_query)
                continue;
            if (obstacle.solid) {
                const QRectF solid(obstacle.from, obstacle.to);
                const QRectF shared = padded & solid;
                // A label that is as close to something else as to its owner could belong to either.
                total += near.intersects(solid) && !solid.contains(owner) ? 3 : 0;
                total += shared.isEmpty() ? 0 : 12 + shared.width() * shared.height() / 5;
            } else if (segmentCrosses(obstacle.from, obstacle.to, padded)) {
                total += segmentCrosses(obstacle.from, obstacle.to, grown(rect, -2)) ? 20 : 8;
            }
        }
    });
    return total;
}

QRectF FreeSpace::claimClearest(const std::vector<QPointF>& centres, QSizeF size, QPointF owner) {
    QRectF best;
    double least = std::numeric_limits<double>::infinity();
    double reluctance = 0;
    for (const QPointF& centre : centres) {
        const QRectF rect = rectAround(centre, size);
        const double cost = clutter(rect, owner) + reluctance;
        if (cost < least) {
            least = cost;
            best = rect;
        }
        reluctance += 0.25;
        if (least <= reluctance)
            break;
    }
    occupy(best);
    return best;
}

QRectF FreeSpace::claimBeside(const NodeShape& node, QSizeF size) {
    const QRectF body = node.body();
    std::vector<QPointF> centres;
    for (const double gap : {3.0, 12.0}) {
        const double x = (body.width() + size.width()) / 2 + gap + 2;
        const double y = (body.height() + size.height()) / 2 + gap;
        const double tuck = node.isPlace() ? 5 : 0;
        const double aside = size.width() / 2 + 5; // Just clear of an arc through the node's centre.
        const double over = size.height() / 2 + 4;
        std::vector<QPointF> sides{{0, y}, {0, -y}, {x, 0}, {-x, 0}};
        if (!node.isPlace() && body.width() > body.height())
            std::rotate(sides.begin(), sides.begin() + 2, sides.end());
        centres.insert(centres.end(), sides.begin(), sides.end());
        for (const QPointF corner : {QPointF(x - tuck, y - tuck), QPointF(aside, y), QPointF(x, over)})
            for (const QPointF sign : {QPointF(1, -1), QPointF(-1, -1), QPointF(1, 1), QPointF(-1, 1)})
                centres.emplace_back(corner.x() * sign.x(), corner.y() * sign.y());
    }
    for (QPointF& centre : centres)
        centre += node.centre;
    return claimClearest(centres, size, node.centre);
}

QRectF FreeSpace::claimBeside(const ArcShape& arc, QSizeF size) {
    std::vector<QPointF> centres;
    for (const double share : {0.5, 0.38, 0.62, 0.25, 0.75}) {
        const auto [point, direction] = along(arc.line, share);
        QPointF side = perpendicular(direction);
        if (arc.bow != 0 ? arc.bow < 0 : side.y() > 0)
            side = -side;
        const double reach = std::abs(side.x()) * (size.width() / 2 + 4) + std::abs(side.y()) * (size.height() / 2 + 2);
        centres.push_back(point + side * reach);
        centres.push_back(point - side * reach);
    }
    return claimClearest(centres, size, along(arc.line, 0.5).first);
}

} // namespace tangible::gui
