#include "gui/structure/graph_picture.h"

#include "core/support/text.h"
#include "gui/canvas/layout/layout_graph.h"
#include "gui/support/strings.h"

#include <QFontMetricsF>

#include <algorithm>
#include <map>
#include <set>

namespace tangible::gui {
namespace {

constexpr std::size_t mostShownArcs = 240;
constexpr std::size_t arcsAtFirst = 16;
/// The layout leaves room for round nodes; lines of text need less height.
constexpr double squeeze = 0.62;

/// Breadth-first from the given states, until the arcs would pass the limit.
std::vector<StateIndex> nearestStates(const StateDiagram& diagram, std::vector<StateIndex> states, std::size_t mostArcs,
                                      bool& all) {
    std::set<StateIndex> seen(states.begin(), states.end());
    std::size_t arcs = 0;
    std::size_t opened = 0;
    for (; opened < states.size(); ++opened) {
        const std::vector<StateDiagram::Arc> own = diagram.arcs(states[opened]);
        arcs += own.size();
        if (arcs > mostArcs && opened > 0)
            break;
        for (const StateDiagram::Arc& arc : own)
            if (seen.insert(arc.target).second)
                states.push_back(arc.target);
    }
    all = opened == states.size();
    states.resize(opened);
    return states;
}

QString wrapped(const std::string& text, const QString& separator) {
    constexpr qsizetype lineLength = 22;
    QStringList lines;
    for (const QString& term : qs(abbreviated(text, 110)).split(separator)) {
        if (!lines.isEmpty() && lines.back().size() + term.size() < lineLength) {
            lines.back() += separator + term;
            continue;
        }
        if (!lines.isEmpty())
            lines.back() += separator.chopped(1);
        lines << term;
    }
    return lines.join(u'\n');
}

void addArcs(GraphPicture& picture, const StateDiagram& diagram) {
    std::map<StateIndex, std::size_t> nodeOf;
    const auto nodeFor = [&](StateIndex state) {
        const auto [at, isNew] = nodeOf.try_emplace(state, picture.nodes.size());
        if (isNew) {
            const bool dead = diagram.arcs(state).empty();
            picture.nodes.push_back({.state = state,
                                     .text = wrapped(diagram.describe(state), u" + "_qs),
                                     .initial = std::ranges::count(diagram.initial, state, &InitialState::state) > 0,
                                     .vanishing = diagram.isVanishing(state),
                                     .dead = dead,
                                     .closed = !dead});
        }
        return at->second;
    };
    for (const StateIndex state : picture.opened) {
        const std::size_t from = nodeFor(state);
        const std::vector<StateDiagram::Arc> arcs = diagram.arcs(state);
        picture.nodes[from].closed = arcs.size() > mostShownArcs;
        for (std::size_t i = 0; i < std::min(arcs.size(), mostShownArcs); ++i) {
            QString text = wrapped(arcs[i].label, u", "_qs);
            if (diagram.kind == GraphKind::Chain)
                text = (text + u'\n' + qs(formatNumber(arcs[i].rate, 4))).trimmed();
            picture.arcs.push_back({from, nodeFor(arcs[i].target), text});
        }
    }
}

QPointF exitFrom(const QRectF& box, QPointF towards) {
    const QPointF way = towards - box.center();
    const double reach = std::max(std::abs(way.x()) / box.width(), std::abs(way.y()) / box.height());
    return reach > 0 ? box.center() + way / (2 * reach) : towards;
}

/// A curve from box to box that rounds the corners.
QPainterPath curveThrough(const QRectF& from, const QPolygonF& corners, const QRectF& to) {
    constexpr double rounding = 24;
    QPolygonF points{exitFrom(from, corners.front())};
    points << corners << exitFrom(to, corners.back());
    const auto nearCorner = [&](qsizetype corner, qsizetype other) {
        const QLineF side(points[corner], points[other]);
        return side.pointAt(std::min(0.5, rounding / std::max(side.length(), 1.0)));
    };
    QPainterPath path(points.front());
    for (qsizetype i = 1; i + 1 < points.size(); ++i) {
        path.lineTo(nearCorner(i, i - 1));
        path.quadTo(points[i], nearCorner(i, i + 1));
    }
    path.lineTo(points.back());
    return path;
}

/// States and the labels of arcs are both nodes of the layout, and every arc points away from the start.
LayoutGraph layoutGraphOf(GraphPicture& picture, const QFont& font) {
    const QFontMetricsF metrics(font);
    LayoutGraph graph;
    const auto add = [&](const QString& text, QSizeF margins) {
        const QSizeF size = metrics.size(0, text) + margins;
        graph.labels.emplace_back(std::max(0.0, size.width() - 50) / 1.2, size.height() / squeeze);
        return QRectF(QPointF(), size);
    };
    for (GraphPicture::Node& node : picture.nodes)
        node.box = add(node.text, {20, 12});
    for (GraphPicture::Arc& arc : picture.arcs) {
        graph.edges.emplace_back(std::min(arc.from, arc.to), graph.size());
        if (arc.from != arc.to)
            graph.edges.emplace_back(graph.size(), std::max(arc.from, arc.to));
        arc.box = add(arc.text, {4, 0});
    }
    return graph;
}

void place(GraphPicture& picture, Placement& placement) {
    const QTransform squeezed = QTransform::fromScale(1, squeeze);
    std::size_t index = 0;
    for (GraphPicture::Node& node : picture.nodes)
        node.box.moveCenter(squeezed.map(placement.centres[index++]));
    for (GraphPicture::Arc& arc : picture.arcs) {
        const QPointF middle = squeezed.map(placement.centres[index]);
        arc.box.moveCenter(middle);
        QPolygonF corners = squeezed.map(placement.bends[{std::min(arc.from, arc.to), index}]);
        corners << middle << squeezed.map(placement.bends[{index++, std::max(arc.from, arc.to)}]);
        if (arc.from == arc.to)
            corners = {middle - QPointF(20, 0), middle + QPointF(20, 0)};
        if (arc.from > arc.to)
            std::reverse(corners.begin(), corners.end());
        arc.path = curveThrough(picture.nodes[arc.from].box, corners, picture.nodes[arc.to].box);
    }
}

} // namespace

Result<GraphPicture> pictureOf(const StateDiagram& diagram, std::vector<StateIndex> opened, bool spread,
                               const QFont& font, const Job& job) {
    GraphPicture picture{.opened = std::move(opened)};
    if (spread) {
        bool all = false;
        const std::vector<StateIndex> whole = nearestStates(diagram, picture.opened, mostShownArcs * 5 / 6, all);
        picture.opened = all ? whole : nearestStates(diagram, picture.opened, arcsAtFirst, all);
    }
    std::size_t arcs = 0;
    const auto oldest = std::find_if(picture.opened.rbegin(), picture.opened.rend(), [&](StateIndex state) {
        const std::size_t before = std::exchange(arcs, arcs + diagram.arcs(state).size());
        return before > 0 && arcs > mostShownArcs;
    });
    picture.opened.erase(picture.opened.begin(), oldest.base());
    addArcs(picture, diagram);
    if (auto fault = diagram.fault ? diagram.fault() : std::nullopt)
        return *fault;
    job.report({.stage = msg("Laying out the graph")});
    Result<Placement> placement = runGraphviz(layoutGraphOf(picture, font), GraphvizEngine::LayersDown, job);
    if (!placement)
        return placement.errors();
    place(picture, *placement);
    return picture;
}

} // namespace tangible::gui
