#include "core/transform/modules.h"
#include "gui/canvas/commands/building.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/geometry/routing.h"
#include "gui/canvas/paint/marks.h"
#include "gui/canvas/paint/net_painter.h"
#include "gui/canvas/tools/drags.h"
#include "gui/canvas/tools/snapper.h"
#include "gui/canvas/view/canvas.h"

#include <QCoreApplication>
#include <QPainter>

namespace tangible::gui {
namespace {

/// An arc with one end on a node and the other at the pointer, which shows whether it could end there.
class LooseArc : public Gesture {
    Q_DECLARE_TR_FUNCTIONS(LooseArc)
public:
    LooseArc(Canvas& canvas, NodeShape anchor, ArcKind kind)
        : m_canvas(canvas), m_anchor(std::move(anchor)), m_snapper(canvas, {}) {
        m_arc.form = kind == ArcKind::Inhibitor ? ArcForm::Inhibitor : ArcForm::Normal;
    }

    void move(const PointerState& pointer) override {
        const Drawing& drawing = m_canvas.drawing();
        m_end = {.centre = m_snapper.snap(pointer.at, pointer.modifiers)};
        const NodeShape* node = nodeAt(drawing, pointer.at, m_canvas.reach() + 4);
        if (!node)
            node = nodeAt(drawing, m_end.centre, placeRadius / 2);
        if (node) {
            m_end = *node;
            const bool fits = touchesInstance() ? connectsPort() : node->isPlace() != m_anchor.isPlace();
            m_target = node->id == m_anchor.id ? Target::Anchor : fits ? Target::Node : Target::Wrong;
        } else if (m_anchor.isInstance()) {
            m_target = Target::Point;
        } else if (createsNodes(pointer)) {
            m_target = Target::NewNode;
            m_end.form = m_anchor.isPlace() ? formOf(newKind(pointer)) : NodeForm::Place;
            const QPointF approach = m_end.centre - (m_arc.bends.isEmpty() ? m_anchor.centre : m_arc.bends.back());
            m_end.angle = std::abs(approach.y()) > std::abs(approach.x()) ? 90 : 0;
        } else {
            m_target = Target::Point;
        }
        if (m_target == Target::Point)
            routeArc(m_arc, m_anchor, m_end.centre);
        else
            routeArc(m_arc, m_anchor, m_end);
    }

    void paint(QPainter& painter) const override {
        const Theme& theme = m_canvas.theme();
        const NetPainter shapes(painter, m_canvas.drawing().typesetter(), theme);
        const QColor colour = m_target == Target::Wrong ? theme.error : theme.accent;
        if (m_target == Target::Point || m_target == Target::NewNode)
            m_snapper.paint(painter);
        else
            painter.strokePath(m_end.outline(4), QPen(colour, 2));
        if (m_target == Target::NewNode)
            shapes.body(m_end, blend(theme.paper, colour, 0.6), translucent(colour, 0.08));
        if (m_target != Target::Anchor && m_pointsAway && !touchesInstance())
            shapes.arc(m_arc, colour, 1.6);
        else if (m_target != Target::Anchor)
            painter.strokePath(m_arc.path, QPen(colour, 1.6));
        if (m_target == Target::Wrong)
            paintMark(painter, Mark::Forbidden, markPosition(m_end), theme);
    }
    [[nodiscard]] QRectF bounds() const override {
        return m_arc.lineBounds | grown(m_end.body(), 16) | m_snapper.bounds();
    }
    [[nodiscard]] Qt::CursorShape cursor() const override {
        return m_target == Target::Wrong ? Qt::ForbiddenCursor : Qt::CrossCursor;
    }

protected:
    enum class Target : std::uint8_t { Anchor, Node, Wrong, NewNode, Point };

    [[nodiscard]] virtual bool createsNodes(const PointerState& pointer) const = 0;
    [[nodiscard]] TransitionKind newKind(const PointerState& pointer) const {
        return pointer.modifiers.testFlag(Qt::ControlModifier)
                   ? TransitionKind::Immediate
                   : timedKind(m_canvas.document().net().properties.semantics);
    }
    [[nodiscard]] bool touchesInstance() const { return m_anchor.isInstance() || m_end.isInstance(); }
    /// Whether a line between the two ends, one of them an instance, would connect a port.
    [[nodiscard]] virtual bool connectsPort() const { return false; }
    [[nodiscard]] QString refusal() const {
        if (touchesInstance())
            return tr(
                "Only a new normal arc connects an instance, and it needs a free port of the same kind as the node.");
        return m_anchor.isPlace() ? tr("An arc cannot join two places. Choose a transition.")
                                  : tr("An arc cannot join two transitions. Choose a place.");
    }

    Canvas& m_canvas;
    NodeShape m_anchor;
    NodeShape m_end;
    ArcShape m_arc;
    Target m_target = Target::Anchor;
    bool m_pointsAway = true; ///< From the anchor.

private:
    Snapper m_snapper;
};

class NewArc final : public LooseArc {
    Q_DECLARE_TR_FUNCTIONS(NewArc)
public:
    using LooseArc::LooseArc;

    Outcome release(const PointerState& pointer) override {
        move(pointer);
        const bool dragged = !std::exchange(m_byClicks, true);
        switch (m_target) {
        case Target::Anchor:
            return dragged ? Outcome::GoesOn : Outcome::Over;
        case Target::Wrong:
            m_canvas.say(refusal());
            return dragged ? Outcome::Over : Outcome::GoesOn;
        case Target::Point:
            if (m_anchor.isInstance())
                return Outcome::Over;
            m_arc.bends.append(m_end.centre);
            return Outcome::GoesOn;
        default:
            touchesInstance() ? connectPort() : add(pointer);
            return Outcome::Over;
        }
    }

    [[nodiscard]] QString hint() const override {
        if (m_target == Target::Wrong)
            return refusal();
        if (touchesInstance())
            return tr("A line between an instance and a node makes one node of it and a free port.");
        if (m_target == Target::Node && arcBetween(m_canvas.document().net(), m_anchor.id, m_end.id, kind()))
            return tr("This arc is there already. Drawing it again raises its multiplicity.");
        return m_anchor.isPlace()
                   ? tr("End on a transition, or on empty canvas for a new one (Ctrl: immediate). Shift adds a bend.")
                   : tr("End on a place, or on empty canvas for a new one. Shift adds a bend.");
    }

private:
    [[nodiscard]] bool createsNodes(const PointerState& pointer) const override {
        return !pointer.modifiers.testFlag(Qt::ShiftModifier);
    }
    [[nodiscard]] ArcKind kind() const {
        return m_arc.form == ArcForm::Inhibitor ? ArcKind::Inhibitor : ArcKind::Normal;
    }
    [[nodiscard]] bool connectsPort() const override {
        return kind() == ArcKind::Normal && likelyConnection(m_canvas.document().net(), m_anchor.id, m_end.id);
    }
    void connectPort() {
        const auto likely = likelyConnection(m_canvas.document().net(), m_anchor.id, m_end.id).value();
        m_canvas.document().edit(tr("Connect Port"), [&](Net& net) {
            changeInstance(net, likely.first, [&](Instance& instance) {
                std::erase(instance.connections, Connection{likely.second.port});
                instance.connections.push_back(likely.second);
            });
        });
        m_canvas.document().setSelection({likely.first});
    }
    void add(const PointerState& pointer) {
        Arc arc{.from = m_anchor.id, .to = m_end.id, .kind = kind()};
        std::transform(m_arc.bends.begin(), m_arc.bends.end(), std::back_inserter(arc.bends), toModel);
        ArcId added;
        m_canvas.document().edit(kind() == ArcKind::Normal ? tr("Add Arc") : tr("Add Inhibitor Arc"), [&](Net& net) {
            if (m_target == Target::NewNode)
                arc.to = m_anchor.isPlace() ? ElementRef(addTransition(net, newKind(pointer), m_end.centre))
                                            : addPlace(net, m_end.centre);
            added = connectNodes(net, arc);
        });
        m_canvas.document().setSelection({m_target == Target::NewNode ? arc.to : added});
    }

    bool m_byClicks = false;
};

class ArcEndDrag final : public LooseArc {
    Q_DECLARE_TR_FUNCTIONS(ArcEndDrag)
public:
    ArcEndDrag(Canvas& canvas, const Arc& arc, Hit::Part end)
        : LooseArc(canvas, *canvas.drawing().node(end == Hit::Part::End ? arc.from : arc.to), arc.kind), m_id(arc.id) {
        m_pointsAway = end == Hit::Part::End;
        m_arc.bends = canvas.drawing().arc(arc.id)->bends;
        if (!m_pointsAway)
            std::reverse(m_arc.bends.begin(), m_arc.bends.end());
    }

    Outcome release(const PointerState& pointer) override {
        move(pointer);
        if (m_target == Target::Wrong)
            m_canvas.say(refusal());
        if (m_target == Target::Node)
            m_canvas.document().edit(tr("Reconnect Arc"), [this](Net& net) {
                Arc* arc = net.arcs.find(m_id);
                (m_pointsAway ? arc->to : arc->from) = m_end.id;
            });
        return Outcome::Over;
    }
    [[nodiscard]] QString hint() const override {
        return m_target == Target::Wrong ? refusal() : tr("Drop this end on another node. Escape cancels.");
    }

private:
    [[nodiscard]] bool createsNodes(const PointerState& /*pointer*/) const override { return false; }

    ArcId m_id;
};

class ArcTool final : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ArcTool)
public:
    ArcTool(Canvas& canvas, ArcKind kind) : m_canvas(canvas), m_kind(kind) {}

    std::unique_ptr<Gesture> press(const PointerState& pointer) override {
        const NodeShape* node = nodeAt(m_canvas.drawing(), pointer.at, m_canvas.reach() + 4);
        if (!node) {
            m_canvas.document().setSelection({pointer.hit.element});
            return nullptr;
        }
        if (refuses(node->id))
            return nullptr;
        auto gesture = std::make_unique<NewArc>(m_canvas, *node, m_kind);
        gesture->move(pointer);
        return gesture;
    }
    [[nodiscard]] QString hint(const Hit& hit) const override {
        if (refuses(hit.element))
            return tr("An inhibitor arc cannot start at a transition. Start at a place.");
        if (m_canvas.drawing().nodes().empty())
            return tr("An arc needs a node to start from. Press P and click to add a place.");
        return m_kind == ArcKind::Normal ? tr("Drag from one node to another, or click one and then the other.")
                                         : tr("Drag from a place to the transition that its tokens block.");
    }
    [[nodiscard]] Qt::CursorShape cursor(const Hit& hit) const override {
        return refuses(hit.element) ? Qt::ForbiddenCursor : Qt::CrossCursor;
    }

private:
    [[nodiscard]] bool refuses(ElementRef start) const { return m_kind == ArcKind::Inhibitor && start.transition(); }

    Canvas& m_canvas;
    ArcKind m_kind;
};

} // namespace

std::unique_ptr<Gesture> dragArcEnd(Canvas& canvas, const PointerState& from) {
    auto gesture =
        std::make_unique<ArcEndDrag>(canvas, *canvas.document().net().arcs.find(from.hit.element.arc()), from.hit.part);
    gesture->move(from);
    return gesture;
}

std::unique_ptr<Tool> makeArcTool(Canvas& canvas, ArcKind kind) {
    return std::make_unique<ArcTool>(canvas, kind);
}

} // namespace tangible::gui
