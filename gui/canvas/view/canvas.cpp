#include "gui/canvas/view/canvas.h"

#include "core/net/editing.h"
#include "gui/canvas/geometry/plane.h"
#include "gui/canvas/paint/scene_painter.h"
#include "gui/canvas/view/inline_editor.h"
#include "gui/canvas/view/keyboard_control.h"
#include "gui/document/pages.h"
#include "gui/support/strings.h"

#include <QPaintEvent>

namespace tangible::gui {
namespace {

/// How far halos, marks and handles reach beyond the shapes that they belong to.
constexpr double ornamentReach = 16;
/// A net of so few arcs and nodes is drawn afresh at every step of a drag, so that all labels give way at once.
constexpr std::size_t smallDrawing = 400;
constexpr double largestFittedZoom = 1.5;

bool touchesDrawing(const NetChange& change) {
    const auto drawn = [](const std::vector<ElementRef>& elements) {
        return std::any_of(elements.begin(), elements.end(), [](ElementRef element) {
            return isNode(element) || element.arc() || element.kind == ElementKind::Note;
        });
    };
    return change.properties || drawn(change.added) || drawn(change.removed) || drawn(change.modified);
}

} // namespace

Canvas::Canvas(NetDocument& document, CanvasSettings& settings, QWidget* parent)
    : ZoomingView(parent), m_document(document), m_settings(settings), m_drawing(document.net()),
      m_decorations(std::make_unique<DecorationLayer>(document.decorations(), m_drawing,
                                                      [&document, &pages = Pages::of(document)](ElementRef flat) {
                                                          return ElementRef(pages.holderOn(document, flat));
                                                      })),
      m_editor(new InlineEditor(*this)), m_fitsUpTo(largestFittedZoom) {
    setObjectName(QStringLiteral("canvas"));
    setAccessibleName(tr("Drawing of the net"));
    installEventFilter(new KeyboardControl(*this));
    m_messageShown.setSingleShot(true);
    m_messageShown.setInterval(4000);
    m_edgeScroll.setInterval(16);

    connect(&document, &NetDocument::changed, this, &Canvas::netChanged);
    connect(&document, &NetDocument::selectionChanged, this, &Canvas::showSelection);
    connect(&document.decorations(), &Decorations::highlightChanged, this, [this] {
        const QRectF area = m_drawing.bounds(m_document.decorations().highlight());
        if (!visibleArea().intersects(area))
            bringIntoView(area);
    });
    connect(&Pages::of(document), &Pages::flatCompleted, m_decorations.get(), &DecorationLayer::holdersChanged);
    connect(&document, &NetDocument::revealRequested, this, &Canvas::reveal);
    connect(&document, &NetDocument::modeChanged, this, &Canvas::chooseTool);
    connect(&settings, &CanvasSettings::toolChanged, this, &Canvas::chooseTool);
    connect(&settings, &CanvasSettings::gridChanged, viewport(), qOverload<>(&QWidget::update));
    connect(m_decorations.get(), &DecorationLayer::repaintNeeded, this,
            [this](const QRectF& area) { area.isNull() ? viewport()->update() : repaintArea(area); });
    connect(&m_messageShown, &QTimer::timeout, this, &Canvas::showFeedback);
    connect(&m_edgeScroll, &QTimer::timeout, this, &Canvas::scrollAtEdge);
    connect(this, &ZoomingView::viewMoved, this, [this] {
        m_fitsUpTo.reset();
        if (m_drawing.nodes().empty())
            viewport()->update();
    });
    chooseTool();
}

Canvas::~Canvas() {
    // An open field commits when it loses the focus, which it must not do once the canvas is half gone.
    delete m_editor;
}

void Canvas::netChanged(const NetChange& change) {
    if (!touchesDrawing(change) && !m_gesture)
        return;
    m_fitsUpTo.reset();
    m_gesture.reset();
    m_previewedSelection.reset();
    m_previewing = false;
    redraw();
    hover();
}

void Canvas::redraw() {
    m_drawing = Drawing(m_document.net());
    m_decorations->drawingChanged();
    viewport()->update();
}

void Canvas::preview(const Net& net, const std::vector<ElementRef>& moved) {
    m_previewing = true;
    if (m_drawing.nodes().size() + m_drawing.arcs().size() <= smallDrawing) {
        m_drawing = Drawing(net);
        m_decorations->drawingChanged();
        viewport()->update();
    } else {
        repaintArea(m_drawing.follow(net, moved));
    }
}

void Canvas::previewSelection(std::vector<ElementRef> sorted) {
    std::vector<ElementRef> differing;
    const std::vector<ElementRef>& before = m_previewedSelection ? *m_previewedSelection : selection();
    std::set_symmetric_difference(before.begin(), before.end(), sorted.begin(), sorted.end(),
                                  std::back_inserter(differing));
    m_previewedSelection = std::move(sorted);
    repaintArea(m_drawing.bounds(differing));
}

void Canvas::cancelGesture() {
    m_gesture.reset();
    m_edgeScroll.stop();
    if (std::exchange(m_previewedSelection, std::nullopt))
        viewport()->update();
    if (std::exchange(m_previewing, false))
        redraw();
    hover();
}

void Canvas::chooseTool() {
    m_messageShown.stop();
    m_hint.clear();
    m_tool = isEditable() ? makeTool(*this, m_settings.tool()) : makePlayTool(*this);
    cancelGesture();
    viewport()->update();
}

void Canvas::fitNet() {
    keepFitted(largestFittedZoom);
}

void Canvas::keepFitted(double largestZoom) {
    const QRectF bounds = m_drawing.bounds();
    if (bounds.isNull())
        fit(QRectF(QPointF(), viewport()->size()).adjusted(20, 20, -20, -20), 1);
    else
        fit(bounds, largestZoom);
    m_fitsUpTo = largestZoom;
}

void Canvas::resizeEvent(QResizeEvent* event) {
    const QRectF before(visibleArea().topLeft(), QSizeF(event->oldSize()) / zoom());
    ZoomingView::resizeEvent(event);
    // A panel that opens must not hide part of a net that was wholly in view.
    const QRectF bounds = m_drawing.bounds();
    if (m_fitsUpTo || (before.contains(bounds) && !visibleArea().contains(bounds) && !m_gesture))
        keepFitted(m_fitsUpTo.value_or(zoom()));
}

void Canvas::showSelection() {
    viewport()->update();
    setAccessibleDescription(selection().size() == 1
                                 ? translated(describeElement(m_document.net(), selection().front()))
                                 : tr("Selected: %1").arg(selection().size()));
}

void Canvas::reveal() {
    const QRectF area = m_drawing.bounds(selection());
    if (selection().size() == 1 && zoom() < 0.5 && !area.isNull())
        fit(area, 1);
    else
        bringIntoView(area);
}

void Canvas::say(const QString& message) {
    if (message.isEmpty()) {
        m_messageShown.stop();
        showFeedback();
        return;
    }
    m_messageShown.start();
    m_hint = message;
    emit hintChanged(m_hint);
}

void Canvas::showFeedback() {
    const Gesture* shown = m_gesture ? m_gesture.get() : m_foretaste.get();
    repaintArea(std::exchange(m_feedbackArea, shown ? shown->bounds() : QRectF()));
    repaintArea(m_feedbackArea);
    setToolCursor(m_gesture ? m_gesture->cursor() : m_tool->cursor(m_hovered));
    if (m_messageShown.isActive())
        return;
    const QString hint = m_gesture ? m_gesture->hint() : m_tool->hint(m_hovered);
    if (std::exchange(m_hint, hint) != hint)
        emit hintChanged(hint);
}

void Canvas::repaintArea(const QRectF& area) {
    if (!area.isNull())
        viewport()->update(
            viewportTransform().mapRect(grown(area, ornamentReach + 4 / zoom()) & visibleArea()).toAlignedRect());
}

void Canvas::paintEvent(QPaintEvent* event) {
    m_exposed = event->region().rectCount() <= 8 ? event->region() : event->rect();
    ZoomingView::paintEvent(event);
    m_exposed = {};
}

void Canvas::drawBackground(QPainter* painter, const QRectF& area) {
    Frame frame{*painter, m_drawing, theme(), zoom(), {}};
    const QTransform fromViewport = viewportTransform().inverted();
    for (const QRect& part : m_exposed.isEmpty() ? QRegion(viewport()->rect()) : m_exposed)
        frame.exposed.push_back(grown(fromViewport.mapRect(QRectF(part)), ornamentReach + 4 / zoom()));
    painter->setRenderHint(QPainter::Antialiasing, false);
    painter->fillRect(grown(area, 2 / zoom()), frame.theme.paper);
    painter->setRenderHint(QPainter::Antialiasing);
    if (m_settings.showsGrid() && isEditable())
        ScenePainter::paintGrid(frame);
    if (m_drawing.nodes().empty() && m_drawing.notes().empty() && isEditable())
        ScenePainter::paintEmptyHint(*painter, viewport()->rect(), font(), frame.theme);

    const bool pointable = isEditable() || m_hovered.element.transition();
    const ScenePainter scene(frame, *m_decorations, m_previewedSelection ? *m_previewedSelection : selection(),
                             pointable ? m_hovered.element : ElementRef());
    scene.paintNet();
    if (isEditable() && m_settings.tool() == ToolKind::Select)
        scene.paintHandles();
    if (const Gesture* shown = m_gesture ? m_gesture.get() : m_foretaste.get())
        shown->paint(*painter);
}

} // namespace tangible::gui

#include "moc_canvas.cpp"
