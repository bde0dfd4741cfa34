#pragma once

#include "gui/canvas/view/canvas_settings.h"
#include "gui/canvas/view/zooming_view.h"
#include "gui/document/net_document.h"
#include "gui/support/theme.h"

#include <QTimer>

namespace tangible::gui {

class DecorationLayer;
class InlineEditor;

/// The drawing of one document, and the place where the current tool meets the mouse. It paints the visible shapes
/// straight from the drawing, without a scene item for each, so that the size of the net costs little.
class Canvas final : public ZoomingView {
    Q_OBJECT
public:
    Canvas(NetDocument& document, CanvasSettings& settings, QWidget* parent = nullptr);
    ~Canvas() override;

    [[nodiscard]] NetDocument& document() const { return m_document; }
    [[nodiscard]] const std::vector<ElementRef>& selection() const { return m_document.selection(); }
    [[nodiscard]] bool isEditable() const { return m_document.mode() == Mode::Edit; }
    [[nodiscard]] CanvasSettings& settings() const { return m_settings; }
    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] const DecorationLayer& decorations() const { return *m_decorations; }
    [[nodiscard]] InlineEditor& editor() const { return *m_editor; }
    /// What commands keep for this canvas.
    [[nodiscard]] Services& services() { return m_services; }
    [[nodiscard]] const Theme& theme() const { return Theme::of(palette()); }

    /// How near, in canvas units, counts as on something.
    [[nodiscard]] double reach() const { return 6 / zoom(); }
    /// Where the mouse is, while it is over the canvas or its context menu is open.
    [[nodiscard]] std::optional<QPointF> pointer() const;
    [[nodiscard]] PointerState pointerAt(QPointF at, Qt::KeyboardModifiers modifiers = {}) const;

    /// Until the gesture ends, shows a net in which only the geometry of `moved` differs, or another selection.
    void preview(const Net& net, const std::vector<ElementRef>& moved);
    void previewSelection(std::vector<ElementRef> sorted);

    /// What the mouse does, for the keyboard to do as well.
    void pressAt(const PointerState& pointer);
    void moveTo(const PointerState& pointer);
    void releaseAt(const PointerState& pointer);
    [[nodiscard]] bool isInGesture() const { return m_gesture != nullptr; }
    void cancelGesture();

    void fitNet();
    /// What the current tool does next; empty in play mode.
    [[nodiscard]] const QString& hint() const { return m_hint; }
    /// Shows a message in place of the hint for a few seconds. An empty one brings the hint back.
    void say(const QString& message);

signals:
    void hintChanged(const QString& hint);
    void menuRequested(const tangible::gui::Hit& hit, const QPoint& globalPosition);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& area) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void netChanged(const NetChange& change);
    void redraw();
    void chooseTool();
    void keepFitted(double largestZoom);
    void showSelection();
    void reveal();
    void hover();
    void scrollAtEdge();
    void showFeedback();
    void repaintArea(const QRectF& area);
    [[nodiscard]] PointerState track(const QMouseEvent& event);
    [[nodiscard]] QString toolTipAt(QPointF at) const;

    NetDocument& m_document;
    CanvasSettings& m_settings;
    Drawing m_drawing;
    std::unique_ptr<DecorationLayer> m_decorations;
    InlineEditor* m_editor;

    std::unique_ptr<Tool> m_tool;
    std::unique_ptr<Gesture> m_gesture;
    std::unique_ptr<Gesture> m_foretaste;
    QRectF m_feedbackArea; ///< What those two painted last.
    bool m_previewing = false;
    std::optional<std::vector<ElementRef>> m_previewedSelection;

    std::optional<QPointF> m_mouse; ///< In the viewport.
    Qt::KeyboardModifiers m_modifiers;
    Hit m_hovered;
    QRegion m_exposed;
    bool m_pressWasInGesture = false;
    /// Until the user moves the view or edits, the net is fitted anew at each resize, up to this zoom.
    std::optional<double> m_fitsUpTo;
    QString m_hint;
    QTimer m_messageShown;
    QTimer m_edgeScroll;
    Services m_services;
};

} // namespace tangible::gui
