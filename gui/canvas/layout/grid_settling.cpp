// Simulated annealing after Davidson and Harel, on a grid and from a good start.
#include "gui/canvas/layout/layout_graph.h"

#include "gui/canvas/geometry/plane.h"

#include <numeric>
#include <random>
#include <unordered_map>

namespace tangible::gui {
namespace {

// Costs, relative to one cell of edge length.
constexpr double crossingCost = 3.5;
constexpr double throughNodeCost = 6;
constexpr double diagonalCost = 0.5;
constexpr double slantCost = 0.9;
constexpr double stretchCost = 0.05; ///< Of the squared length, so that no one edge takes up all the slack.
constexpr double crowdingCost = 0.15;

constexpr double mostWork = 1.2e8; ///< In comparisons of two edges: a fraction of a second.
constexpr double mostMovesPerNode = 1200;
constexpr std::size_t noNode = static_cast<std::size_t>(-1);

/// Turns the longest extent to the horizontal, and scales to cells so that there is room for every node.
std::vector<QPointF> inCells(const LayoutGraph& graph, std::vector<QPointF> points) {
    const auto count = static_cast<double>(points.size());
    const QPointF mean = std::accumulate(points.begin(), points.end(), QPointF()) / count;
    double difference = 0;
    double product = 0;
    for (QPointF& point : points) {
        point -= mean;
        difference += point.x() * point.x() - point.y() * point.y();
        product += 2 * point.x() * point.y();
    }
    const double angle = std::atan2(product, difference) / 2;
    const QPointF axis(std::cos(angle), std::sin(angle));
    QPointF spread;
    for (QPointF& point : points) {
        point = {QPointF::dotProduct(point, axis), QPointF::dotProduct(point, perpendicular(axis))};
        spread += QPointF(point.x() * point.x(), point.y() * point.y()) / count;
    }
    std::vector<double> lengths;
    for (const auto& [from, to] : graph.edges)
        lengths.push_back(length(points[from] - points[to]));
    std::sort(lengths.begin(), lengths.end());
    const double typical = lengths.empty() ? 72 : std::max(1.0, lengths[lengths.size() / 2]);
    const double area = 12 * std::sqrt((spread.x() + typical * typical / 4) * (spread.y() + typical * typical / 4));
    const double scale = std::max(1.15 / typical, std::sqrt(2.2 * count / area));
    // The first node of a model is usually where it begins, so that goes to the top left.
    const QPointF mirror(points.front().x() > 0 ? -scale : scale, points.front().y() > 0 ? -scale : scale);
    for (QPointF& point : points)
        point = {point.x() * mirror.x(), point.y() * mirror.y()};
    return points;
}

class GridSettler {
public:
    GridSettler(const LayoutGraph& graph, const std::vector<QPointF>& wanted) : m_graph(graph), m_at(graph.size()) {
        for (std::size_t node = 0; node < graph.size(); ++node)
            put(node, nearestFreeCell(wanted[node]));
    }

    void anneal(const Job& job) {
        const auto nodes = static_cast<double>(m_graph.size());
        const auto edges = static_cast<double>(m_graph.edges.size());
        const double moves = std::min(mostMovesPerNode * nodes, mostWork / (4 * edges / nodes * (edges + nodes) + 1));
        for (int move = 0; move < moves && edges > 0; ++move) {
            if (move % 256 == 0 && job.interruption())
                return;
            const double heat = std::min(1.0, moves / nodes / 600) * 1.1 * std::pow(0.05, move / moves);
            attempt(m_random() % m_graph.size(), heat);
        }
    }

    /// In canvas units, leaving out rows and columns that are empty.
    [[nodiscard]] std::vector<QPointF> centres() const {
        std::map<int, int> columns;
        std::map<int, int> rows;
        for (const QPoint cell : m_at)
            columns[cell.x()] = rows[cell.y()] = 0;
        for (auto* lines : {&columns, &rows}) {
            int next = 0;
            for (auto& line : *lines)
                line.second = next++;
        }
        const QSizeF size = m_graph.cell();
        std::vector<QPointF> points;
        for (const QPoint cell : m_at)
            points.emplace_back(columns[cell.x()] * size.width(), rows[cell.y()] * size.height());
        return points;
    }

private:
    static std::int64_t key(QPoint cell) { return std::int64_t{cell.x()} * 1'000'003 + cell.y(); }

    [[nodiscard]] std::size_t occupant(QPoint cell) const {
        const auto found = m_occupants.find(key(cell));
        return found == m_occupants.end() ? noNode : found->second;
    }

    void put(std::size_t node, QPoint cell) {
        m_occupants[key(cell)] = node;
        if (node != noNode)
            m_at[node] = cell;
    }

    [[nodiscard]] QPoint nearestFreeCell(QPointF wanted) const {
        for (int ring = 0;; ++ring) {
            std::optional<QPoint> best;
            for (int y = -ring; y <= ring; ++y) {
                for (int x = -ring; x <= ring; x += std::abs(y) == ring ? 1 : 2 * ring) {
                    const QPoint cell = wanted.toPoint() + QPoint(x, y);
                    if (occupant(cell) == noNode && (!best || length(cell - wanted) < length(*best - wanted)))
                        best = cell;
                }
            }
            if (best)
                return *best;
        }
    }

    static bool apart(QPoint a, QPoint b, QPoint c, QPoint d) {
        return std::max(a.x(), b.x()) < std::min(c.x(), d.x()) || std::max(c.x(), d.x()) < std::min(a.x(), b.x()) ||
               std::max(a.y(), b.y()) < std::min(c.y(), d.y()) || std::max(c.y(), d.y()) < std::min(a.y(), b.y());
    }

    static bool runsThrough(QPoint from, QPoint to, QPoint node) {
        return !apart(from, to, node, node) && node != from && node != to && distanceToSegment(node, from, to) < 0.34;
    }

    /// Stops early, with a figure above `limit`, once that is passed.
    [[nodiscard]] double costOf(std::size_t node, double limit) const {
        if (node == noNode)
            return 0;
        const QPoint here = m_at[node];
        double cost = 0;
        for (const std::size_t neighbour : m_graph.neighbours[node]) {
            const QPoint step = m_at[neighbour] - here;
            cost += length(step) * (1 + stretchCost * length(step));
            if (step.x() != 0 && step.y() != 0)
                cost += std::abs(step.x()) == std::abs(step.y()) ? diagonalCost : slantCost;
        }
        for (const QPoint side : {QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)})
            cost += occupant(here + side) == noNode ? 0 : crowdingCost;
        for (const std::size_t neighbour : m_graph.neighbours[node]) {
            if (cost > limit)
                return cost;
            const QPoint there = m_at[neighbour];
            for (const auto& [from, to] : m_graph.edges)
                if (!apart(here, there, m_at[from], m_at[to]) && segmentsCross(here, there, m_at[from], m_at[to]))
                    cost += crossingCost;
            for (const QPoint other : m_at)
                cost += runsThrough(here, there, other) ? throughNodeCost : 0;
        }
        for (const auto& [from, to] : m_graph.edges)
            cost += runsThrough(m_at[from], m_at[to], here) ? throughNodeCost : 0;
        return cost;
    }

    /// Moves the node a little, or next to a neighbour, changing places with whatever is there.
    void attempt(std::size_t node, double heat) {
        const std::vector<std::size_t>& neighbours = m_graph.neighbours[node];
        if (neighbours.empty())
            return;
        const QPoint from = m_at[node];
        const QPoint base = m_random() % 3 == 0 ? m_at[neighbours[m_random() % neighbours.size()]] : from;
        const unsigned reach = m_random() % 4 == 0 ? 2 : 1;
        const auto offset = [&] { return static_cast<int>(m_random() % (2 * reach + 1)) - static_cast<int>(reach); };
        const QPoint to = base + QPoint{offset(), offset()};
        if (to == from)
            return;
        const std::size_t other = occupant(to);
        const double chance = static_cast<double>(m_random() % 65536 + 1) / 65536;
        const double limit = costOf(node, HUGE_VAL) + costOf(other, HUGE_VAL) - heat * std::log(chance);
        put(node, to);
        put(other, from);
        const double own = costOf(node, limit);
        if (own > limit || own + costOf(other, limit - own) > limit) {
            put(node, from);
            put(other, to);
        }
    }

    const LayoutGraph& m_graph;
    std::vector<QPoint> m_at;
    std::unordered_map<std::int64_t, std::size_t> m_occupants;
    std::mt19937 m_random{1}; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same net must give the same layout.
};

} // namespace

Placement settleOnGrid(const LayoutGraph& graph, const std::vector<QPointF>& rough, const Job& job) {
    GridSettler settler(graph, inCells(graph, rough));
    settler.anneal(job);
    return {settler.centres()};
}

} // namespace tangible::gui
