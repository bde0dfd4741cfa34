#include "gui/canvas/tools/drags.h"

#include "gui/canvas/commands/arranging.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/tools/snapper.h"
#include "gui/canvas/view/canvas.h"

#include <QCoreApplication>

namespace tangible::gui {
namespace {

/// Works on a copy of the net once the pointer has gone far enough to mean it.
class Drag : public Gesture {
    Q_DECLARE_TR_FUNCTIONS(Drag)
public:
    Drag(Canvas& canvas, const PointerState& from, QString title, Snapper snapper)
        : m_canvas(canvas), m_from(from), m_moved{from.hit.element}, m_snapper(std::move(snapper)),
          m_title(std::move(title)) {}

    void move(const PointerState& pointer) final {
        if (!m_working && length(pointer.at - m_from.at) < m_canvas.reach() * 0.7)
            return;
        if (!m_working)
            m_working = m_canvas.document().net();
        reshape(*m_working, pointer);
        m_canvas.preview(*m_working, m_moved);
    }
    Outcome release(const PointerState& pointer) final {
        move(pointer);
        if (m_working)
            m_canvas.document().edit(m_title, [this](Net& net) { net = std::move(*m_working); });
        else
            clicked();
        return Outcome::Over;
    }
    void paint(QPainter& painter) const final { m_snapper.paint(painter); }
    [[nodiscard]] QRectF bounds() const final { return m_snapper.bounds(); }
    [[nodiscard]] QString hint() const override { return tr("Hold Alt to move freely. Escape cancels."); }

protected:
    /// Sets the geometry of `m_moved` for this position of the pointer, whatever it was set to before.
    virtual void reshape(Net& net, const PointerState& pointer) = 0;
    virtual void clicked() {}

    Canvas& m_canvas;
    PointerState m_from;
    std::vector<ElementRef> m_moved;
    Snapper m_snapper;

private:
    QString m_title;
    std::optional<Net> m_working;
};

class SelectionDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(SelectionDrag)
public:
    SelectionDrag(Canvas& canvas, const PointerState& from)
        : Drag(canvas, from, tr("Move"), Snapper(canvas, canvas.selection())) {
        const Drawing& drawing = canvas.drawing();
        m_moved = movingWith(drawing, canvas.selection());
        for (const ElementRef element : m_moved) {
            const NodeShape* node = drawing.node(element);
            const NoteShape* note = drawing.note(element);
            m_origins.push_back(node ? node->centre : note ? note->rect.topLeft() : QPointF());
            if (element == from.hit.element || m_origins.size() == 1)
                m_lead = m_origins.back();
        }
    }
    [[nodiscard]] QString hint() const override {
        return tr("Hold Shift to move straight, or Alt to move freely. Escape cancels.");
    }

private:
    void reshape(Net& net, const PointerState& pointer) override {
        QPointF shift = m_snapper.snap(m_lead + pointer.at - m_from.at, pointer.modifiers) - m_lead;
        if (pointer.modifiers.testFlag(Qt::ShiftModifier))
            (std::abs(shift.x()) > std::abs(shift.y()) ? shift.ry() : shift.rx()) = 0;
        for (std::size_t i = 0; i < m_moved.size(); ++i) {
            if (Arc* arc = net.arcs.find(m_moved[i].arc())) {
                arc->bends = m_canvas.document().net().arcs.find(arc->id)->bends;
                for (Point& bend : arc->bends)
                    bend = toModel(toScene(bend) + shift);
            } else {
                setPosition(net, m_moved[i], m_origins[i] + shift);
            }
        }
    }
    void clicked() override { m_canvas.document().setSelection({m_from.hit.element}); }

    std::vector<QPointF> m_origins;
    QPointF m_lead;
};

class LabelDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(LabelDrag)
public:
    LabelDrag(Canvas& canvas, const PointerState& from) : Drag(canvas, from, tr("Move Label"), Snapper(canvas, {})) {
        const NodeShape* node = canvas.drawing().node(from.hit.element);
        m_offset = node->labelRect.center() - node->centre;
    }
    [[nodiscard]] QString hint() const override {
        return tr("Drop the label on its node to have it placed automatically again.");
    }

private:
    void reshape(Net& net, const PointerState& pointer) override {
        QPointF offset = (m_offset + pointer.at - m_from.at).toPoint();
        for (double* coordinate : {&offset.rx(), &offset.ry()})
            if (std::abs(*coordinate) < 4 && !pointer.modifiers.testFlag(Qt::AltModifier))
                *coordinate = 0;
        setLabelOffset(net, m_from.hit.element, length(offset) < 10 ? std::nullopt : std::optional(toModel(offset)));
    }

    QPointF m_offset;
};

class BendDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(BendDrag)
public:
    BendDrag(Canvas& canvas, const PointerState& from)
        : Drag(canvas, from, tr("Bend Arc"), Snapper(canvas, {}, gridStep / 2)) {
        const Drawing& drawing = canvas.drawing();
        const ArcShape* arc = drawing.arc(from.hit.element);
        m_others << drawing.nodes()[arc->from].centre << arc->bends << drawing.nodes()[arc->to].centre;
        m_index = from.hit.part == Hit::Part::Bend ? from.hit.index : nearestSegment(from.at, m_others);
        if (from.hit.part == Hit::Part::Bend)
            m_others.remove(m_index + 1);
        m_snapper.attract(m_others[m_index]);
        m_snapper.attract(m_others[m_index + 1]);
    }
    [[nodiscard]] QString hint() const override {
        return tr("Bring the bend into line to remove it. Hold Alt to move freely.");
    }

private:
    void reshape(Net& net, const PointerState& pointer) override {
        std::vector<Point>& bends = net.arcs.find(m_from.hit.element.arc())->bends;
        bends.clear();
        std::transform(m_others.begin() + 1, m_others.end() - 1, std::back_inserter(bends), toModel);
        const QPointF bend = m_snapper.snap(pointer.at, pointer.modifiers);
        if (distanceToSegment(bend, m_others[m_index], m_others[m_index + 1]) > 4)
            bends.insert(bends.begin() + m_index, toModel(bend));
    }

    QPolygonF m_others; ///< The route from centre to centre without the dragged bend.
    qsizetype m_index = 0;
};

class NoteEdgeDrag final : public Drag {
    Q_DECLARE_TR_FUNCTIONS(NoteEdgeDrag)
public:
    NoteEdgeDrag(Canvas& canvas, const PointerState& from)
        : Drag(canvas, from, tr("Resize Note"), Snapper(canvas, {})) {}
    [[nodiscard]] QString hint() const override { return tr("Drag to set where the lines of the note break."); }
    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::SizeHorCursor; }

private:
    void reshape(Net& net, const PointerState& pointer) override {
        Note* note = net.notes.find(m_from.hit.element.as<ElementKind::Note>());
        note->width = std::max(narrowestNote, std::round((pointer.at.x() - note->at.x) / 10) * 10);
    }
};

} // namespace

std::unique_ptr<Gesture> dragSelection(Canvas& canvas, const PointerState& from) {
    return std::make_unique<SelectionDrag>(canvas, from);
}

std::unique_ptr<Gesture> dragLabel(Canvas& canvas, const PointerState& from) {
    return std::make_unique<LabelDrag>(canvas, from);
}

std::unique_ptr<Gesture> dragBend(Canvas& canvas, const PointerState& from) {
    return std::make_unique<BendDrag>(canvas, from);
}

std::unique_ptr<Gesture> dragNoteEdge(Canvas& canvas, const PointerState& from) {
    return std::make_unique<NoteEdgeDrag>(canvas, from);
}

} // namespace tangible::gui
