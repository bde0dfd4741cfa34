#include "gui/canvas/geometry/picking.h"

#include "gui/canvas/geometry/plane.h"

namespace tangible::gui {
namespace {

Hit bendAt(const ArcShape& arc, QPointF point, double reach) {
    for (qsizetype i = 0; i < arc.bends.size(); ++i)
        if (length(arc.bends[i] - point) <= reach)
            return {Hit::Part::Bend, arc.id, i};
    return {};
}

Hit handleAt(const Drawing& drawing, ElementRef element, QPointF point, double reach) {
    if (const ArcShape* arc = drawing.arc(element)) {
        if (length(arc->line.back() - point) <= reach)
            return {Hit::Part::End, element};
        if (length(arc->line.front() - point) <= reach)
            return {Hit::Part::Start, element};
        return bendAt(*arc, point, reach);
    }
    const NoteShape* note = drawing.note(element);
    if (note && distanceToSegment(point, note->rect.topRight(), note->rect.bottomRight()) <= reach)
        return {Hit::Part::NoteEdge, element};
    return {};
}

Hit labelAt(const Drawing& drawing, QPointF point) {
    for (const NodeShape& node : drawing.nodes()) {
        if (!node.labelRect.contains(point))
            continue;
        const auto line = std::find_if(node.label.lines.begin(), node.label.lines.end(), [&](const TextLine& text) {
            return point.y() <= node.labelRect.top() + text.baseline + 4;
        });
        const TextLine& pointed = line == node.label.lines.end() ? node.label.lines.back() : *line;
        return {pointed.role == TextRole::Name ? Hit::Part::Name : Hit::Part::Detail, node.id, 0, pointed.field};
    }
    for (const ArcShape& arc : drawing.arcs())
        if (arc.id && arc.labelRect.contains(point))
            return {Hit::Part::Detail, arc.id};
    return {};
}

Hit arcAt(const Drawing& drawing, QPointF point, double reach) {
    Hit hit;
    double nearest = reach;
    for (const ArcShape& arc : drawing.arcs()) {
        if (!grown(arc.lineBounds, reach).contains(point))
            continue;
        if (const Hit bend = bendAt(arc, point, 2 * reach); bend.element)
            return bend;
        if (const double distance = distanceToLine(point, arc.line); distance <= nearest) {
            nearest = distance;
            hit = arc.isPriority() ? Hit{Hit::Part::Priority, {}, &arc - drawing.arcs().data()}
                                   : Hit{Hit::Part::Body, arc.id ? arc.id : drawing.nodes()[arc.from].id};
        }
    }
    return hit;
}

} // namespace

const NodeShape* nodeAt(const Drawing& drawing, QPointF point, double reach) {
    const NodeShape* found = nullptr;
    double nearest = reach;
    for (const NodeShape& node : drawing.nodes()) {
        if (!node.isInstance() && (node.centre - point).manhattanLength() > 2 * (transitionLength + reach))
            continue;
        // A bar is as easy to hit as a box.
        const double distance = node.distanceTo(point) - (node.form == NodeForm::Immediate ? 4 : 0);
        if (std::max(0.0, distance) <= nearest) {
            nearest = std::max(0.0, distance);
            found = &node;
        }
    }
    return found;
}

Hit hitAt(const Drawing& drawing, QPointF point, double reach, const std::vector<ElementRef>& selection) {
    if (selection.size() == 1)
        if (const Hit handle = handleAt(drawing, selection.front(), point, reach); handle.element)
            return handle;
    if (const NodeShape* node = nodeAt(drawing, point, reach / 2))
        return {Hit::Part::Body, node->id};
    if (const Hit label = labelAt(drawing, point); label.element)
        return label;
    if (const Hit arc = arcAt(drawing, point, reach); arc.part != Hit::Part::Nothing)
        return arc;
    for (auto note = drawing.notes().rbegin(); note != drawing.notes().rend(); ++note)
        if (note->rect.contains(point))
            return {Hit::Part::Body, note->id};
    return {};
}

std::vector<ElementRef> elementsIn(const Drawing& drawing, const QRectF& band) {
    std::vector<ElementRef> elements;
    for (const NodeShape& node : drawing.nodes())
        if (band.intersects(node.body()))
            elements.push_back(node.id);
    for (const ArcShape& arc : drawing.arcs())
        if (arc.id && grown(band, 5).contains(arc.lineBounds))
            elements.emplace_back(arc.id);
    for (const NoteShape& note : drawing.notes())
        if (band.contains(note.rect))
            elements.emplace_back(note.id);
    return elements;
}

} // namespace tangible::gui
