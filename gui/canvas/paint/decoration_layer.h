#pragma once

#include "gui/canvas/paint/frame.h"
#include "gui/canvas/paint/marks.h"
#include "gui/document/decorations.h"

#include <QVariantAnimation>

#include <functional>
#include <set>

namespace tangible::gui {

/// Shows a document's decorations on its drawing.
class DecorationLayer final : public QObject {
    Q_OBJECT
public:
    /// `drawing` is the canvas's own, and outlives the layer. Call `drawingChanged` when it changes.
    /// `holderOf` gives the drawn instance, if any, that holds an element of the flat net.
    DecorationLayer(const Decorations& decorations, const Drawing& drawing,
                    std::function<ElementRef(ElementRef)> holderOf);
    void drawingChanged();
    void holdersChanged();

    [[nodiscard]] NodeLook lookOf(const NodeShape& node, const Theme& theme) const;
    [[nodiscard]] bool highlights(const ArcShape& arc) const;
    void paintBelowNodes(const Frame& frame) const;
    void paintAboveNodes(const Frame& frame) const;

    /// Plain text about the element's state, figure and problems; may be empty.
    [[nodiscard]] QString toolTip(ElementRef element) const;
    [[nodiscard]] std::optional<int> linkAt(QPointF point, double reach) const;
    /// What a place of the shown marking holds now, leaving out tokens that are still on their way to it.
    [[nodiscard]] TokenCount shownTokens(PlaceId place) const;

signals:
    /// A null area stands for everything.
    void repaintNeeded(const QRectF& area);

private:
    /// A figure or a short text in a rounded box beside a node.
    struct Tag {
        QString text;
        QRectF rect;
        bool isFigure;
        bool isThroughput; ///< Square and warm, so that it is not taken for the figure of a place nearby.
    };
    [[nodiscard]] static QString shortFigure(const MeasuredValue& figure, int digits);
    void takeMarking();
    void takeHighlight();
    void takeOverlay();
    void takeProblems();
    void animate(const FiringAnimation& firing);
    [[nodiscard]] const TransitionLook* transitionLook(ElementRef element) const;
    [[nodiscard]] std::optional<ArcShape> shapeOf(const DashedLink& link) const;
    [[nodiscard]] const std::vector<Tag>& tags() const;
    void paintTags(const Frame& frame) const;
    void paintMarks(const Frame& frame) const;
    void paintTravellingTokens(const Frame& frame, const FiringAnimation& firing) const;

    const Decorations& m_decorations;
    const Drawing& m_drawing;
    std::function<ElementRef(ElementRef)> m_holderOf;
    std::set<ElementRef> m_active; ///< The instances in which a transition is enabled.
    std::map<PlaceId, TokenLook> m_tokens;
    std::set<ElementRef> m_highlight;
    std::map<ElementRef, double> m_heat; ///< From 0 to 1.
    std::map<ElementRef, Diagnostics> m_problems;
    mutable std::optional<std::vector<Tag>> m_tags; ///< Placed when first painted.
    std::vector<FiringAnimation> m_firings;         ///< Of the step that led to the marking shown.
    QVariantAnimation m_progress;
};

} // namespace tangible::gui
