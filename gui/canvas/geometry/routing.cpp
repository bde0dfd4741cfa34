#include "gui/canvas/geometry/routing.h"

#include "gui/canvas/geometry/plane.h"

#include <array>
#include <numbers>

namespace tangible::gui {
namespace {

constexpr double cornerReach = 16;
constexpr double parallelGap = 22;

/// Where an arc that heads for `target` leaves the outline. Arcs fan out along a transition's long side, so that
/// their heads stay apart.
QPointF portOf(const NodeShape& node, QPointF target, double bow) {
    const double skin = outlineWidth / 2;
    if (node.isPlace())
        return node.centre + unit(target - node.centre) * (placeRadius + skin);
    if (node.isInstance()) {
        const QPointF way = unit(target - node.centre);
        return node.centre + way * std::min(node.box.width() / 2 / std::max(std::abs(way.x()), 1e-9),
                                            node.box.height() / 2 / std::max(std::abs(way.y()), 1e-9));
    }
    const QPointF axis = node.axis();
    const double slant = QPointF::dotProduct(unit(target - node.centre), axis);
    const double level = QPointF::dotProduct(target - node.centre, axis);
    double shift = std::clamp(slant * (bow == 0 ? 9 : 20), -11.0, 11.0);
    if (bow == 0 && std::abs(level) <= 11)
        shift = level; // A target that lies level with the side is met squarely.
    else if (target.x() == node.centre.x() || target.y() == node.centre.y())
        shift = 0; // An arc along a row or a column stays on it, however the transition is turned.
    else if (bow == 0 && node.facesArcs && std::fmod(node.angle, 90) != 0) // Such arcs take a slanted bar's middle.
        shift = std::clamp(30 * (slant - std::copysign(std::numbers::sqrt2 / 2, slant)), -11.0, 11.0);
    const QPointF direction = unit(target - node.centre - axis * shift);
    const double lengthwise = QPointF::dotProduct(direction, axis);
    const double crosswise = std::abs(QPointF::dotProduct(direction, perpendicular(axis)));
    const double toSide = (node.size().width() / 2 + skin) / std::max(crosswise, 1e-9);
    const double toEnd =
        (transitionLength / 2 + skin - (lengthwise < 0 ? -shift : shift)) / std::max(std::abs(lengthwise), 1e-9);
    return node.centre + axis * shift + direction * std::min(toSide, toEnd);
}

/// The same for an arc that heads for a bend. A bend that lies level with a place, or plumb, is met squarely.
QPointF portFacingBend(const NodeShape& node, QPointF bend, double bow) {
    const double radius = placeRadius + outlineWidth / 2;
    for (const QPointF axis : {QPointF(1, 0), QPointF(0, 1)}) {
        const double ahead = QPointF::dotProduct(bend - node.centre, axis);
        const double aside = QPointF::dotProduct(bend - node.centre, perpendicular(axis));
        if (node.isPlace() && bow == 0 && std::abs(aside) <= 10 && std::abs(ahead) > 2 * radius)
            return node.centre + perpendicular(axis) * aside +
                   axis * std::copysign(std::sqrt(radius * radius - aside * aside), ahead);
    }
    return portOf(node, bend, bow);
}

/// The points that the arc turns at, moved aside by its bow. Bends hidden inside its end nodes are passed over.
QPolygonF turningPoints(const ArcShape& arc, const NodeShape& from, const NodeShape* to, QPointF end) {
    QPolygonF turns = arc.bends;
    while (!turns.isEmpty() && from.distanceTo(turns.front()) < 1)
        turns.removeFirst();
    while (!turns.isEmpty() && to && to->distanceTo(turns.back()) < 1)
        turns.removeLast();
    if (turns.isEmpty() && &from == to)
        return {end + QPointF(-18, -46), end + QPointF(18, -46)};
    if (turns.isEmpty() && arc.bow != 0)
        turns.append((from.centre + end) / 2);
    turns.translate(perpendicular(unit(end - from.centre)) * arc.bow);
    return turns;
}

void appendCurve(ArcShape& arc, QPointF start, QPointF control, QPointF end) {
    constexpr int pieces = 6;
    if (start != arc.path.currentPosition()) {
        arc.path.lineTo(start);
        arc.line.append(start);
    }
    arc.path.quadTo(control, end);
    for (int i = 1; i <= pieces; ++i) {
        const double t = static_cast<double>(i) / pieces;
        arc.line.append(start * (1 - t) * (1 - t) + control * 2 * t * (1 - t) + end * t * t);
    }
}

double headLength(ArcForm form) {
    switch (form) {
    case ArcForm::Normal:
        return arrowLength - 2.5;
    case ArcForm::Inhibitor:
        return 2 * inhibitorRadius;
    case ArcForm::Above:
        return arrowLength;
    case ArcForm::Equal:
    case ArcForm::Connection:
        break;
    }
    return 0;
}

void trace(ArcShape& arc, const NodeShape& from, const NodeShape* to, QPointF end) {
    const QPolygonF turns = turningPoints(arc, from, to, end);
    // A straight arc aims at the port of its transition, so that it still points at the centre of its place.
    const QPointF ahead = to && !to->isPlace() ? portOf(*to, from.centre, 0) : end;
    const QPointF start = turns.isEmpty() ? portOf(from, ahead, 0) : portFacingBend(from, turns.front(), arc.bow);
    const QPointF behind = turns.isEmpty() ? (from.isPlace() ? from.centre : start) : turns.back();
    const QPointF tip = !to ? end : turns.isEmpty() ? portOf(*to, behind, 0) : portFacingBend(*to, behind, arc.bow);
    arc.heading = unit(tip - behind);
    const QPointF stop = tip - arc.heading * headLength(arc.form);

    arc.path = QPainterPath(start);
    arc.line = {start};
    if (arc.bends.isEmpty() && turns.size() == 1) {
        appendCurve(arc, start, turns.front(), stop);
    } else {
        for (qsizetype i = 0; i < turns.size(); ++i) {
            const QPointF before = (i == 0 ? start : turns[i - 1]) - turns[i];
            const QPointF after = (i + 1 == turns.size() ? stop : turns[i + 1]) - turns[i];
            // Gentle turns are rounded widely, so that a run of them reads as one curve.
            const double straightness = std::max(0.0, -QPointF::dotProduct(unit(before), unit(after)));
            const double reach = std::min(
                {cornerReach * (1 + 1.5 * straightness * straightness), length(before) / 2, length(after) / 2});
            appendCurve(arc, turns[i] + unit(before) * reach, turns[i], turns[i] + unit(after) * reach);
        }
        arc.path.lineTo(stop);
    }
    arc.line.append(tip);
    arc.lineBounds = grown(arc.line.boundingRect(), 5);
}

bool sameRoute(const ArcShape& a, const ArcShape& b) {
    if (a.from == b.from)
        return a.bends == b.bends;
    return std::equal(a.bends.begin(), a.bends.end(), b.bends.rbegin(), b.bends.rend());
}

void spreadBetweenOnePair(std::vector<ArcShape*> arcs) {
    while (!arcs.empty()) {
        const ArcShape& first = *arcs.front();
        const auto others = std::stable_partition(arcs.begin(), arcs.end(),
                                                  [&](const ArcShape* arc) { return sameRoute(first, *arc); });
        const auto count = static_cast<double>(others - arcs.begin());
        for (auto at = arcs.begin(); at != others; ++at) {
            ArcShape& arc = **at;
            const double lane = static_cast<double>(at - arcs.begin()) - (count - 1) / 2;
            arc.bow = lane * (arc.bends.isEmpty() ? parallelGap : parallelGap / 2) * (arc.from == first.from ? 1 : -1);
            if (arc.isPriority() && count == 1)
                arc.bow = -parallelGap;
        }
        arcs.erase(arcs.begin(), others);
    }
}

} // namespace

void routeArc(ArcShape& arc, const NodeShape& from, const NodeShape& to) {
    trace(arc, from, &to, to.centre);
}

void routeArc(ArcShape& arc, const NodeShape& from, QPointF to) {
    trace(arc, from, nullptr, to);
}

void spreadParallelArcs(std::vector<ArcShape>& arcs) {
    const auto ends = [](const ArcShape* arc) {
        return std::pair(std::min(arc->from, arc->to), std::max(arc->from, arc->to));
    };
    std::vector<ArcShape*> sorted;
    sorted.reserve(arcs.size());
    for (ArcShape& arc : arcs)
        sorted.push_back(&arc);
    std::stable_sort(sorted.begin(), sorted.end(), [&](auto* a, auto* b) { return ends(a) < ends(b); });
    for (auto first = sorted.begin(); first != sorted.end();) {
        const auto last = std::find_if(first, sorted.end(), [&](auto* arc) { return ends(arc) != ends(*first); });
        spreadBetweenOnePair({first, last});
        first = last;
    }
}

double angleFacingArcs(std::size_t index, const std::vector<NodeShape>& nodes, const std::vector<ArcShape>& arcs) {
    const NodeShape& node = nodes[index];
    // Only a bar is set aslant: an arc can meet the short side of a box, but would merge with the end of a bar.
    const double slantCost = node.form == NodeForm::Immediate ? 0.6 : HUGE_VAL;
    static constexpr double half = std::numbers::sqrt2 / 2;
    static constexpr std::array angles{0.0, 90.0, 45.0, 135.0};
    static constexpr std::array axes{QPointF(0, 1), QPointF(1, 0), QPointF(-half, half), QPointF(half, half)};
    std::array costs{0.0, 1e-6, slantCost, slantCost};
    QPointF flow;
    for (const std::size_t number : node.arcs) {
        const ArcShape& arc = arcs[number];
        if (arc.isPriority())
            continue;
        const bool leaves = arc.from == index;
        const QPointF other = nodes[leaves ? arc.to : arc.from].centre;
        const QPointF next = arc.bends.isEmpty() ? other : (leaves ? arc.bends.front() : arc.bends.back());
        const QPointF direction = unit(next - node.centre);
        flow += leaves ? direction : -direction;
        // An arc that runs along the transition looks far worse than one that meets it at a slant.
        for (std::size_t i = 0; i < axes.size(); ++i)
            costs[i] += std::pow(QPointF::dotProduct(direction, axes[i]), 8);
    }
    for (std::size_t i = 0; i < axes.size(); ++i)
        costs[i] += 0.02 * std::abs(QPointF::dotProduct(flow, axes[i]));
    return angles[static_cast<std::size_t>(std::min_element(costs.begin(), costs.end()) - costs.begin())];
}

} // namespace tangible::gui
