#include "gui/canvas/layout/layout_graph.h"

#include "core/support/text.h"

#include <gvc.h>

#include <cmath>
#include <memory>
#include <mutex>

namespace tangible::gui {
namespace {

constexpr double pointsPerInch = 72;

// Graphviz before version 3 takes its strings as `char*`.
void setAttribute(void* object, std::string name, std::string value) {
    std::string fallback;
    agsafeset(object, name.data(), value.data(), fallback.data());
}

void configure(Agraph_t* graph, GraphvizEngine engine) {
    if (engine == GraphvizEngine::LayersAcross || engine == GraphvizEngine::LayersDown) {
        setAttribute(graph, "rankdir", engine == GraphvizEngine::LayersAcross ? "LR" : "TB");
        setAttribute(graph, "splines", "polyline");
        setAttribute(graph, "ranksep", "0.35");
        setAttribute(graph, "nodesep", "0.3");
        setAttribute(graph, "nslimit", "8");
    } else {
        setAttribute(graph, "overlap", "true");
        setAttribute(graph, "splines", "none");
        setAttribute(graph, "pack", "true");
        setAttribute(graph, "start", "1");
    }
}

/// Leaves room for the label below the node, or beside it where the arcs run downwards.
QSizeF roomFor(QSizeF label, GraphvizEngine engine) {
    if (engine == GraphvizEngine::LayersAcross)
        return {std::max(44.0, label.width()), 40 + label.height() * 1.4};
    if (engine == GraphvizEngine::LayersDown)
        return {44 + label.width() * 1.2, std::max(44.0, label.height())};
    return {40, 40};
}

QPolygonF cornersOf(Agedge_t* edge) {
    QPolygonF corners;
    if (const splines* route = ED_spl(edge); route && route->size > 0)
        for (std::size_t i = 3; i + 1 < static_cast<std::size_t>(route->list[0].size); i += 3)
            corners.append({route->list[0].list[i].x, -route->list[0].list[i].y});
    return corners;
}

} // namespace

std::optional<Placement> runGraphviz(const LayoutGraph& graph, GraphvizEngine engine, const Job& job) {
    // Graphviz keeps its state in global variables, so the whole process shares one context and takes turns.
    static std::timed_mutex oneAtATime;
    std::unique_lock lock(oneAtATime, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(50)))
        if (job.interruption())
            return std::nullopt;
    static GVC_t* const context = gvContext();
    agseterr(AGMAX); // Its warnings mean nothing to the user.

    std::string name = "net";
    const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> root(agopen(name.data(), Agdirected, nullptr), agclose);
    configure(root.get(), engine);
    std::vector<Agnode_t*> nodes;
    for (const QSizeF label : graph.labels) {
        name = std::to_string(nodes.size());
        Agnode_t* node = nodes.emplace_back(agnode(root.get(), name.data(), 1));
        setAttribute(node, "label", "");
        setAttribute(node, "shape", "box");
        setAttribute(node, "fixedsize", "true");
        setAttribute(node, "width", formatNumber(roomFor(label, engine).width() / pointsPerInch, 4));
        setAttribute(node, "height", formatNumber(roomFor(label, engine).height() / pointsPerInch, 4));
    }
    std::vector<Agedge_t*> edges;
    for (const auto& [from, to] : graph.edges)
        edges.push_back(agedge(root.get(), nodes[from], nodes[to], nullptr, 1));

    const char* program = engine == GraphvizEngine::Stress       ? "neato"
                          : engine == GraphvizEngine::Multilevel ? "sfdp"
                                                                 : "dot";
    if (gvLayout(context, root.get(), program) != 0)
        return std::nullopt;
    Placement placement;
    for (Agnode_t* node : nodes)
        placement.centres.emplace_back(ND_coord(node).x, -ND_coord(node).y);
    for (std::size_t i = 0; i < edges.size(); ++i)
        if (QPolygonF corners = cornersOf(edges[i]); !corners.isEmpty())
            placement.bends[graph.edges[i]] = std::move(corners);
    gvFreeLayout(context, root.get());
    const bool sound = std::all_of(placement.centres.begin(), placement.centres.end(),
                                   [](QPointF centre) { return std::isfinite(centre.manhattanLength()); });
    return sound ? std::optional(std::move(placement)) : std::nullopt;
}

} // namespace tangible::gui
