#include "gui/canvas/layout/layout_graph.h"

#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/geometry/shapes.h"

namespace tangible::gui {
namespace {

constexpr double nodeClearance = placeRadius + 7;
/// Beyond this product of nodes and edges, looking for detours takes long and finds little.
constexpr std::size_t mostDetourWork = 1'500'000;

QPolygonF routeOf(const Placement& placement, GraphEdge edge) {
    const auto bends = placement.bends.find(edge);
    QPolygonF route;
    route << placement.centres[edge.first] << (bends == placement.bends.end() ? QPolygonF() : bends->second)
          << placement.centres[edge.second];
    return route;
}

int nodesInTheWay(const Placement& placement, GraphEdge edge, const QPolygonF& route) {
    const QRectF near = grown(route.boundingRect(), nodeClearance);
    int count = 0;
    for (std::size_t node = 0; node < placement.centres.size(); ++node) {
        const QPointF centre = placement.centres[node];
        if (node != edge.first && node != edge.second && near.contains(centre) &&
            distanceToLine(centre, route) < nodeClearance)
            ++count;
    }
    return count;
}

void dropNeedlessBends(const Placement& placement, GraphEdge edge, QPolygonF& route) {
    for (qsizetype from = 0; from + 2 < route.size(); ++from) {
        for (qsizetype to = route.size() - 1; to > from + 1; --to) {
            const QPolygonF shortcut{route[from], route[to]};
            const bool close = std::all_of(route.begin() + from, route.begin() + to,
                                           [&](QPointF bend) { return distanceToLine(bend, shortcut) < 36; });
            if (close && nodesInTheWay(placement, edge, shortcut) == 0) {
                route.remove(from + 1, to - from - 1);
                break;
            }
        }
    }
}

/// Tries one bend, and then two, ever further to either side of a straight edge.
void findDetour(const Placement& placement, GraphEdge edge, QPolygonF& route) {
    int least = nodesInTheWay(placement, edge, route);
    const QPointF from = route.front();
    const QPointF to = route.back();
    const QPointF lead = unit(to - from) * std::min(50.0, length(to - from) / 3);
    for (const double distance : {20, -20, 40, -40, 60, -60}) {
        const QPointF aside = perpendicular(unit(to - from)) * distance;
        for (const QPolygonF& detour : {QPolygonF{from, (from + to) / 2 + aside, to},
                                        QPolygonF{from, from + lead + aside, to - lead + aside, to}}) {
            if (least == 0)
                return;
            if (const int count = nodesInTheWay(placement, edge, detour); count < least) {
                least = count;
                route = detour;
            }
        }
    }
}

} // namespace

void tidyRoutes(const LayoutGraph& graph, Placement& placement) {
    if (graph.size() * graph.edges.size() > mostDetourWork)
        return;
    for (const GraphEdge& edge : graph.edges) {
        QPolygonF route = routeOf(placement, edge);
        dropNeedlessBends(placement, edge, route);
        if (route.size() == 2)
            findDetour(placement, edge, route);
        placement.bends[edge] = route.mid(1, route.size() - 2);
    }
}

int countCrossings(const LayoutGraph& graph, const Placement& placement) {
    std::vector<std::pair<QPointF, QPointF>> pieces;
    int crossings = 0;
    for (const GraphEdge& edge : graph.edges) {
        const QPolygonF route = routeOf(placement, edge);
        for (qsizetype i = 0; i + 1 < route.size(); ++i) {
            for (const auto& [from, to] : pieces)
                crossings += segmentsCross(from, to, route[i], route[i + 1]) ? 1 : 0;
            pieces.emplace_back(route[i], route[i + 1]);
        }
    }
    return crossings;
}

} // namespace tangible::gui
