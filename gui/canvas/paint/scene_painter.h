#pragma once

#include "gui/canvas/paint/decoration_layer.h"

#include <QCoreApplication>

namespace tangible::gui {

/// Paints the net as the canvas shows it: with its selection, what is under the pointer, and its decorations.
class ScenePainter {
    Q_DECLARE_TR_FUNCTIONS(ScenePainter)
public:
    /// `selection` is sorted.
    ScenePainter(const Frame& frame, const DecorationLayer& decorations, const std::vector<ElementRef>& selection,
                 ElementRef hovered)
        : m_frame(frame), m_decorations(decorations), m_selection(selection), m_hovered(hovered) {}

    void paintNet() const;
    /// The grips of a single selected arc or note.
    void paintHandles() const;

    static void paintGrid(const Frame& frame);
    /// How to begin, in the middle of `viewport`.
    static void paintEmptyHint(QPainter& painter, const QRect& viewport, const QFont& font, const Theme& theme);

private:
    [[nodiscard]] bool isSelected(ElementRef element) const;
    [[nodiscard]] NodeLook lookOf(const NodeShape& node) const;
    /// Invalid for an arc that is drawn plainly.
    [[nodiscard]] QColor emphasisOf(const ArcShape& arc) const;
    void paintNotes() const;
    void paintShapes() const;
    void sketchShapes() const;
    void paintLabels() const;

    const Frame& m_frame;
    const DecorationLayer& m_decorations;
    const std::vector<ElementRef>& m_selection;
    ElementRef m_hovered;
};

} // namespace tangible::gui
