#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/paint/net_painter.h"
#include "gui/canvas/tools/drags.h"
#include "gui/canvas/view/canvas.h"

#include <QCoreApplication>
#include <QPainter>

namespace tangible::gui {
namespace {

bool extendsSelection(const PointerState& pointer) {
    return pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

class RubberBand final : public Gesture {
    Q_DECLARE_TR_FUNCTIONS(RubberBand)
public:
    RubberBand(Canvas& canvas, const PointerState& from)
        : m_canvas(canvas), m_from(from.at), m_to(from.at),
          m_kept(extendsSelection(from) ? canvas.selection() : std::vector<ElementRef>()) {
        canvas.document().setSelection(m_kept);
    }
    void move(const PointerState& pointer) override {
        m_to = pointer.at;
        m_canvas.previewSelection(chosen());
    }
    Outcome release(const PointerState& pointer) override {
        m_to = pointer.at;
        m_canvas.document().setSelection(chosen());
        return Outcome::Over;
    }
    void paint(QPainter& painter) const override {
        painter.setPen(QPen(m_canvas.theme().accent, 0));
        painter.setBrush(translucent(m_canvas.theme().accent, 0.08));
        painter.drawRect(bounds());
    }
    [[nodiscard]] QRectF bounds() const override { return QRectF(m_from, m_to).normalized(); }
    [[nodiscard]] QString hint() const override { return tr("Drag over what you want to select."); }

private:
    [[nodiscard]] std::vector<ElementRef> chosen() const {
        std::vector<ElementRef> elements = elementsIn(m_canvas.drawing(), bounds());
        elements.insert(elements.end(), m_kept.begin(), m_kept.end());
        std::sort(elements.begin(), elements.end());
        return elements;
    }

    Canvas& m_canvas;
    QPointF m_from;
    QPointF m_to;
    std::vector<ElementRef> m_kept;
};

class SelectTool final : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)
public:
    explicit SelectTool(Canvas& canvas) : m_canvas(canvas) {}

    std::unique_ptr<Gesture> press(const PointerState& pointer) override {
        const Hit& hit = pointer.hit;
        if (!hit.element)
            return std::make_unique<RubberBand>(m_canvas, pointer);
        std::vector<ElementRef> selection = m_canvas.selection();
        if (extendsSelection(pointer)) {
            if (std::erase(selection, hit.element) == 0)
                selection.push_back(hit.element);
            m_canvas.document().setSelection(std::move(selection));
            return nullptr;
        }
        const bool inGroup =
            selection.size() > 1 && std::binary_search(selection.begin(), selection.end(), hit.element);
        if (inGroup && hit.part != Hit::Part::Bend)
            return dragSelection(m_canvas, pointer);
        m_canvas.document().setSelection({hit.element});
        return dragOne(pointer);
    }

    [[nodiscard]] QString hint(const Hit& hit) const override {
        if (hit.part == Hit::Part::Priority)
            return tr("A relative priority. Right-click to remove it.");
        if (hit.part == Hit::Part::Bend)
            return tr("Drag to move the bend, or double-click to remove it.");
        if (hit.part == Hit::Part::Start || hit.part == Hit::Part::End)
            return tr("Drag this end of the arc to another node.");
        if (hit.element.arc())
            return tr("Drag to bend the arc, or double-click to set its multiplicity.");
        if (hit.part == Hit::Part::Name || hit.part == Hit::Part::Detail)
            return tr("Double-click to edit this, or drag to move the label.");
        if (hit.element.place())
            return tr("Double-click to set the tokens. Once it is selected, + and - change them and F2 renames it.");
        if (hit.element.transition())
            return tr(
                "Double-click to set the rate, weight or delay. Once it is selected, R turns it and F2 renames it.");
        if (hit.element.kind == ElementKind::Instance)
            return tr("Double-click to open the module. Select it to set its copies and ports in the inspector.");
        if (hit.element)
            return tr("Drag to move the note, or double-click to edit it.");
        return tr("Click or drag to select. The wheel zooms, and Space or the middle button pans.");
    }

    [[nodiscard]] Qt::CursorShape cursor(const Hit& hit) const override {
        if (hit.part == Hit::Part::NoteEdge)
            return Qt::SizeHorCursor;
        const bool handle = hit.part == Hit::Part::Bend || hit.part == Hit::Part::Start || hit.part == Hit::Part::End;
        return handle ? Qt::SizeAllCursor : Qt::ArrowCursor;
    }

private:
    std::unique_ptr<Gesture> dragOne(const PointerState& pointer) {
        const Hit& hit = pointer.hit;
        if (hit.part == Hit::Part::Start || hit.part == Hit::Part::End)
            return dragArcEnd(m_canvas, pointer);
        if (hit.part == Hit::Part::NoteEdge)
            return dragNoteEdge(m_canvas, pointer);
        if (hit.element.arc())
            return hit.part == Hit::Part::Detail ? nullptr : dragBend(m_canvas, pointer);
        return hit.part == Hit::Part::Body ? dragSelection(m_canvas, pointer) : dragLabel(m_canvas, pointer);
    }

    Canvas& m_canvas;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(Canvas& canvas) {
    return std::make_unique<SelectTool>(canvas);
}

} // namespace tangible::gui
