#include "gui/canvas/commands/arranging.h"

#include "core/net/composition.h"
#include "gui/canvas/geometry/plane.h"

#include <unordered_set>

namespace tangible::gui {
namespace {

std::vector<const NodeShape*> nodesAmong(const Drawing& drawing, const std::vector<ElementRef>& elements) {
    std::vector<const NodeShape*> nodes;
    for (const ElementRef element : elements)
        if (const NodeShape* node = drawing.node(element))
            nodes.push_back(node);
    return nodes;
}

QRectF aroundCentres(const std::vector<const NodeShape*>& nodes) {
    QPolygonF centres;
    for (const NodeShape* node : nodes)
        centres.append(node->centre);
    return centres.boundingRect();
}

double withinHalfTurn(double degrees) {
    return std::fmod(std::round(degrees * 100) / 100 + 720, 180);
}

} // namespace

std::vector<ElementRef> movingWith(const Drawing& drawing, const std::vector<ElementRef>& elements) {
    std::unordered_set<std::uint32_t> chosen;
    std::vector<ElementRef> moving;
    for (const ElementRef element : elements) {
        chosen.insert(element.value);
        if (drawing.node(element) || drawing.note(element))
            moving.push_back(element);
    }
    const auto hasNode = [&](std::size_t index) { return chosen.contains(drawing.nodes()[index].id.value); };
    for (const ArcShape& arc : drawing.arcs())
        if (!arc.bends.isEmpty() && (chosen.contains(arc.id.value) || (hasNode(arc.from) && hasNode(arc.to))))
            moving.emplace_back(arc.id);
    return moving;
}

void setPosition(Net& net, ElementRef element, QPointF at) {
    if (Place* place = net.places.find(element.place()))
        place->at = toModel(at);
    else if (Transition* transition = net.transitions.find(element.transition()))
        transition->at = toModel(at);
    else if (Note* note = net.notes.find(element.as<ElementKind::Note>()))
        note->at = toModel(at);
    else
        changeInstance(net, element, [at](Instance& instance) { instance.at = toModel(at); });
}

void setLabelOffset(Net& net, ElementRef node, std::optional<Point> offset) {
    if (Place* place = net.places.find(node.place()))
        place->label = offset;
    else if (Transition* transition = net.transitions.find(node.transition()))
        transition->label = offset;
}

void transformElements(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements,
                       const QTransform& transform) {
    for (const ElementRef element : movingWith(drawing, elements)) {
        if (const NodeShape* node = drawing.node(element)) {
            setPosition(net, element, transform.map(node->centre));
        } else if (const NoteShape* note = drawing.note(element)) {
            setPosition(net, element, rectAround(transform.map(note->rect.center()), note->rect.size()).topLeft());
        } else if (Arc* arc = net.arcs.find(element.arc())) {
            for (Point& bend : arc->bends)
                bend = toModel(transform.map(toScene(bend)));
        }
    }
}

void transformInPlace(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements,
                      const QTransform& transform) {
    const std::vector<const NodeShape*> nodes = nodesAmong(drawing, elements);
    const QPointF middle = aroundCentres(nodes).center();
    // Shifting by whole grid steps keeps nodes that were on the grid on it.
    const QPointF shift = QPointF(((middle - transform.map(middle)) / gridStep).toPoint()) * gridStep;
    transformElements(net, drawing, elements, transform * QTransform::fromTranslate(shift.x(), shift.y()));
    for (const NodeShape* node : nodes) {
        if (node->labelOffset)
            setLabelOffset(net, node->id, toModel(transform.map(*node->labelOffset)));
        if (Transition* transition = net.transitions.find(node->id.transition()); transition && transition->rotation)
            transition->rotation = withinHalfTurn(90 - QLineF({}, transform.map(node->axis())).angle());
    }
}

void alignNodes(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements, Qt::AlignmentFlag edge) {
    const std::vector<const NodeShape*> nodes = nodesAmong(drawing, elements);
    const QRectF span = aroundCentres(nodes);
    QPointF line = span.center();
    if (edge == Qt::AlignLeft || edge == Qt::AlignTop)
        line = span.topLeft();
    else if (edge == Qt::AlignRight || edge == Qt::AlignBottom)
        line = span.bottomRight();
    const bool column = Qt::Alignment(edge).testAnyFlag(Qt::AlignHorizontal_Mask);
    for (const NodeShape* node : nodes)
        setPosition(net, node->id, column ? QPointF(line.x(), node->centre.y()) : QPointF(node->centre.x(), line.y()));
}

void distributeNodes(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements,
                     Qt::Orientation direction) {
    std::vector<const NodeShape*> nodes = nodesAmong(drawing, elements);
    if (nodes.size() < 3)
        return;
    const QPointF axis = direction == Qt::Horizontal ? QPointF(1, 0) : QPointF(0, 1);
    const auto position = [&](const NodeShape* node) { return QPointF::dotProduct(node->centre, axis); };
    std::stable_sort(nodes.begin(), nodes.end(), [&](auto* a, auto* b) { return position(a) < position(b); });
    const double step = (position(nodes.back()) - position(nodes.front())) / static_cast<double>(nodes.size() - 1);
    double wanted = position(nodes.front());
    for (const NodeShape* node : nodes) {
        setPosition(net, node->id, node->centre + axis * (wanted - position(node)));
        wanted += step;
    }
}

void rotateTransitions(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements, double degrees) {
    for (const NodeShape* node : nodesAmong(drawing, elements))
        if (Transition* transition = net.transitions.find(node->id.transition()))
            transition->rotation = withinHalfTurn(node->angle + degrees);
}

void resetLabelsAndRotation(Net& net, const std::vector<ElementRef>& elements) {
    for (const ElementRef element : elements) {
        setLabelOffset(net, element, std::nullopt);
        if (Transition* transition = net.transitions.find(element.transition()))
            transition->rotation.reset();
    }
}

void straightenArcs(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements) {
    for (const ElementRef element : movingWith(drawing, elements))
        if (Arc* arc = net.arcs.find(element.arc()))
            arc->bends.clear();
}

} // namespace tangible::gui
