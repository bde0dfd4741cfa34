#include "gui/canvas/geometry/drawing.h"

#include "core/net/composition.h"
#include "gui/canvas/geometry/captions.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/geometry/routing.h"

#include <numeric>
#include <set>

namespace tangible::gui {
namespace {

/// Beyond this many moved nodes, labels ride along with them and are not placed anew.
constexpr std::size_t mostLabelsFollowed = 200;

template <typename Node>
void takePosition(NodeShape& shape, const Node& node) {
    if (node.at) {
        shape.labelRect.translate(toScene(*node.at) - shape.centre);
        shape.centre = toScene(*node.at);
    }
    if constexpr (std::is_same_v<Node, Instance>)
        shape.labelOffset = QPointF();
    else
        shape.labelOffset = node.label ? std::optional(toScene(*node.label)) : std::nullopt;
}

/// A label may have grown since it was put there, or come from a program with smaller type. It then gives way to its
/// node, along the shorter way out.
QRectF pinnedLabel(const NodeShape& node) {
    const QPointF offset = node.labelOffset.value_or(QPointF());
    const QRectF rect = rectAround(node.centre + offset, node.label.size);
    const QRectF body = node.body();
    if (node.isInstance() || !rect.intersects(grown(body, node.isPlace() ? -3 : 0)))
        return rect;
    const double across = (rect.width() + body.width()) / 2 + 3 - std::abs(offset.x());
    const double down = (rect.height() + body.height()) / 2 + 1 - std::abs(offset.y());
    return rect.translated(across < down ? QPointF(std::copysign(across, offset.x()), 0)
                                         : QPointF(0, std::copysign(down, offset.y())));
}

QPolygonF bendsOf(const Arc& arc) {
    QPolygonF bends;
    for (const Point bend : arc.bends)
        bends.append(toScene(bend));
    return bends;
}

std::vector<std::size_t> allIndices(std::size_t count) {
    std::vector<std::size_t> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

void sortUnique(std::vector<std::size_t>& indices) {
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
}

} // namespace

Drawing::Drawing(const Net& net) {
    addNodes(net);
    index();
    addArcs(net);
    index();
    for (std::size_t i = 0; i < m_nodes.size(); ++i)
        if (m_nodes[i].facesArcs)
            m_nodes[i].angle = angleFacingArcs(i, m_nodes, m_arcs);
    spreadParallelArcs(m_arcs);
    for (ArcShape& arc : m_arcs)
        routeArc(arc, m_nodes[arc.from], m_nodes[arc.to]);
    placeLabels(allIndices(m_nodes.size()), allIndices(m_arcs.size()), {});
}

void Drawing::addNodes(const Net& net) {
    const Captions captions(net, m_typesetter);
    const Composition& composition = compositionOf(net);
    std::vector<std::size_t> homeless;
    QRectF taken;
    const auto add = [&](const auto& node, NodeShape shape) {
        takePosition(shape, node);
        shape.isPort = composition.isPort(node.id);
        shape.stacked = shape.stacked || composition.repeats(node.id);
        if (node.at)
            taken |= shape.body();
        else
            homeless.push_back(m_nodes.size());
        m_nodes.push_back(std::move(shape));
    };
    m_nodes.reserve(net.places.size() + net.transitions.size());
    for (const Place& place : net.places)
        add(place, {.id = place.id, .tokens = captions.tokens(place), .label = captions.label(place)});
    for (const Transition& transition : net.transitions) {
        const double angle = std::fmod(transition.rotation.value_or(0), 180);
        add(transition, {.id = transition.id,
                         .form = formOf(transition.kind),
                         .angle = std::isfinite(angle) ? angle : 0,
                         .facesArcs = !transition.rotation,
                         .label = captions.label(transition)});
    }
    for (const Instance& instance : composition.instances) {
        const TextBlock label = captions.label(instance);
        add(instance, {.id = instance.id,
                       .form = NodeForm::Instance,
                       .label = label,
                       .box = (label.size + QSizeF(28, 20)).expandedTo({100, 56}),
                       .stacked = instance.isRepeated()});
    }
    const auto columns = std::max<std::size_t>(8, static_cast<std::size_t>(std::sqrt(homeless.size())));
    const QPointF corner(std::ceil(taken.left() / gridStep), std::ceil(taken.bottom() / gridStep) + 4);
    for (std::size_t i = 0; i < homeless.size(); ++i) {
        const QPoint cell(static_cast<int>(i % columns), static_cast<int>(i / columns));
        m_nodes[homeless[i]].centre = (corner + cell * 4) * gridStep;
    }
    for (const Note& note : net.notes)
        m_notes.push_back(captions.shape(note));
}

void Drawing::addArcs(const Net& net) {
    const Captions captions(net, m_typesetter);
    const auto add = [this](ElementRef from, ElementRef to, ArcShape shape) {
        if (!node(from) || !node(to))
            return;
        shape.from = m_index.at(from.value);
        shape.to = m_index.at(to.value);
        m_arcs.push_back(std::move(shape));
    };
    m_arcs.reserve(net.arcs.size());
    for (const Arc& arc : net.arcs)
        add(arc.from, arc.to,
            {.id = arc.id,
             .form = arc.kind == ArcKind::Inhibitor ? ArcForm::Inhibitor : ArcForm::Normal,
             .bends = bendsOf(arc),
             .label = captions.label(arc)});
    for (const PriorityPair& pair : net.properties.priorities.value_or(std::vector<PriorityPair>())) {
        ArcShape shape{.form = pair.relation == PriorityRelation::Above ? ArcForm::Above : ArcForm::Equal};
        if (shape.form == ArcForm::Equal)
            m_typesetter.append(shape.label, TextRole::Name, {{QStringLiteral("=")}});
        add(pair.first, pair.second, std::move(shape));
    }
    for (const Instance& instance : compositionOf(net).instances)
        for (const Connection& connection : instance.connections)
            add(instance.id, connection.target, {.form = ArcForm::Connection, .label = captions.label(connection)});
}

void Drawing::index() {
    m_index.clear();
    m_index.reserve(m_nodes.size() + m_arcs.size());
    for (std::size_t i = 0; i < m_nodes.size(); ++i) {
        m_index[m_nodes[i].id.value] = i;
        m_nodes[i].arcs.clear();
    }
    for (std::size_t i = 0; i < m_arcs.size(); ++i) {
        if (m_arcs[i].id)
            m_index[m_arcs[i].id.value] = i;
        m_nodes[m_arcs[i].from].arcs.push_back(i);
        m_nodes[m_arcs[i].to].arcs.push_back(i);
    }
    for (std::size_t i = 0; i < m_notes.size(); ++i)
        m_index[m_notes[i].id.value] = i;
}

FreeSpace Drawing::freeSpace(const QRectF& area) const {
    const auto counts = [&](const QRectF& rect) { return area.isNull() || area.intersects(rect); };
    FreeSpace space;
    for (const NodeShape& node : m_nodes) {
        if (counts(node.bounds())) {
            space.occupy(grown(node.body(), (node.isPlace() ? -3 : 0) + (node.isPort || node.stacked ? portHalo : 0)));
            space.occupy(node.labelRect);
        }
    }
    for (const NoteShape& note : m_notes)
        space.occupy(note.rect);
    for (const ArcShape& arc : m_arcs) {
        if (counts(arc.bounds())) {
            space.occupy(arc.line);
            space.occupy(arc.labelRect);
        }
    }
    return space;
}

void Drawing::placeLabels(const std::vector<std::size_t>& nodes, const std::vector<std::size_t>& arcs,
                          const QRectF& area) {
    for (const std::size_t i : nodes) {
        NodeShape& node = m_nodes[i];
        node.labelRect = node.labelOffset ? pinnedLabel(node) : QRectF();
    }
    for (const std::size_t i : arcs)
        m_arcs[i].labelRect = {};
    FreeSpace space = freeSpace(area);
    for (const std::size_t i : arcs)
        if (!m_arcs[i].label.empty())
            m_arcs[i].labelRect = space.claimBeside(m_arcs[i], m_arcs[i].label.size);
    // Transitions choose first, because their labels are the larger.
    for (const bool places : {false, true})
        for (const std::size_t i : nodes)
            if (m_nodes[i].isPlace() == places && !m_nodes[i].labelOffset)
                m_nodes[i].labelRect = space.claimBeside(m_nodes[i], m_nodes[i].label.size);
}

void Drawing::takeGeometry(const Net& net, ElementRef element) {
    const std::size_t at = m_index.at(element.value);
    if (const Place* place = net.places.find(element.place()))
        takePosition(m_nodes[at], *place);
    else if (const Transition* transition = net.transitions.find(element.transition()))
        takePosition(m_nodes[at], *transition);
    else if (const Instance* instance = findInstance(net, element))
        takePosition(m_nodes[at], *instance);
    else if (const Arc* arc = net.arcs.find(element.arc()))
        m_arcs[at].bends = bendsOf(*arc);
    else if (const Note* note = net.notes.find(element.as<ElementKind::Note>()))
        m_notes[at] = Captions(net, m_typesetter).shape(*note);
}

QRectF Drawing::follow(const Net& net, const std::vector<ElementRef>& moved) {
    std::vector<std::size_t> nodes;
    std::vector<std::size_t> arcs;
    const auto include = [&](std::size_t index) {
        nodes.push_back(index);
        arcs.insert(arcs.end(), m_nodes[index].arcs.begin(), m_nodes[index].arcs.end());
    };
    QRectF changed = bounds(moved);
    for (const ElementRef element : moved) {
        takeGeometry(net, element);
        if (isNode(element))
            include(m_index.at(element.value));
        else if (element.arc())
            arcs.push_back(m_index.at(element.value));
    }
    for (std::size_t k = 0, touched = arcs.size(); k < touched; ++k) {
        for (const std::size_t end : {m_arcs[arcs[k]].from, m_arcs[arcs[k]].to}) {
            const double angle = m_nodes[end].facesArcs ? angleFacingArcs(end, m_nodes, m_arcs) : m_nodes[end].angle;
            if (angle != m_nodes[end].angle) {
                changed |= m_nodes[end].bounds();
                m_nodes[end].angle = angle;
                include(end);
            }
        }
    }
    sortUnique(nodes);
    sortUnique(arcs);
    for (const std::size_t i : arcs) {
        ArcShape& arc = m_arcs[i];
        const QRectF before = arc.lineBounds;
        changed |= arc.bounds();
        routeArc(arc, m_nodes[arc.from], m_nodes[arc.to]);
        arc.labelRect.translate(arc.lineBounds.center() - before.center());
        changed |= arc.bounds();
    }
    changed |= bounds(moved);
    if (nodes.size() <= mostLabelsFollowed)
        placeLabels(nodes, arcs, grown(changed, 100));
    for (const std::size_t i : nodes)
        changed |= m_nodes[i].bounds();
    for (const std::size_t i : arcs)
        changed |= m_arcs[i].bounds();
    return changed;
}

void Drawing::showTokens(const std::map<PlaceId, TokenCount>& tokens) {
    for (const auto& [place, count] : tokens)
        if (node(place))
            m_nodes[m_index.at(place.value)].tokens = tokenLook(count, m_typesetter);
}

void Drawing::keepOnly(const std::vector<ElementRef>& elements) {
    const std::set<ElementRef> chosen(elements.begin(), elements.end());
    std::set<ElementRef> kept = chosen;
    std::erase_if(m_notes, [&](const NoteShape& note) { return !chosen.contains(note.id); });
    std::erase_if(m_arcs, [&](const ArcShape& arc) {
        return !chosen.contains(arc.id) &&
               !(chosen.contains(m_nodes[arc.from].id) && chosen.contains(m_nodes[arc.to].id));
    });
    for (const ArcShape& arc : m_arcs)
        kept.insert({m_nodes[arc.from].id, m_nodes[arc.to].id});
    std::vector<std::size_t> renumbered;
    std::vector<NodeShape> nodes;
    for (NodeShape& node : m_nodes) {
        renumbered.push_back(nodes.size());
        if (kept.contains(node.id))
            nodes.push_back(std::move(node));
    }
    m_nodes = std::move(nodes);
    for (ArcShape& arc : m_arcs) {
        arc.from = renumbered[arc.from];
        arc.to = renumbered[arc.to];
    }
    index();
}

const NodeShape* Drawing::node(ElementRef element) const {
    const auto at = m_index.find(element.value);
    return isNode(element) && at != m_index.end() && at->second < m_nodes.size() && m_nodes[at->second].id == element
               ? &m_nodes[at->second]
               : nullptr;
}

const ArcShape* Drawing::arc(ElementRef element) const {
    const auto at = m_index.find(element.value);
    return element.arc() && at != m_index.end() ? &m_arcs.at(at->second) : nullptr;
}

const NoteShape* Drawing::note(ElementRef element) const {
    const auto at = m_index.find(element.value);
    return element.kind == ElementKind::Note && at != m_index.end() ? &m_notes.at(at->second) : nullptr;
}

QRectF Drawing::bounds() const {
    QRectF all;
    for (const NodeShape& node : m_nodes)
        all |= node.bounds();
    for (const ArcShape& arc : m_arcs)
        all |= arc.bounds();
    for (const NoteShape& note : m_notes)
        all |= note.rect;
    return all;
}

QRectF Drawing::bounds(const std::vector<ElementRef>& elements) const {
    QRectF all;
    for (const ElementRef element : elements) {
        if (const NodeShape* asNode = node(element))
            all |= asNode->bounds();
        else if (const ArcShape* asArc = arc(element))
            all |= asArc->bounds();
        else if (const NoteShape* asNote = note(element))
            all |= asNote->rect;
    }
    return all;
}

} // namespace tangible::gui
