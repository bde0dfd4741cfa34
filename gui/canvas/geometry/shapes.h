#pragma once

#include "core/net/net.h"
#include "gui/canvas/geometry/typesetter.h"

#include <QPainterPath>
#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <vector>

// The field's notation as plain shapes, in canvas units.
namespace tangible::gui {

inline constexpr double placeRadius = 16;
inline constexpr double transitionLength = 32;
inline constexpr double tokenRadius = 3.2;
inline constexpr double outlineWidth = 1.5;
inline constexpr double arcWidth = 1.2;
inline constexpr double arrowLength = 8.5;
inline constexpr double inhibitorRadius = 3.6;
inline constexpr double notePadding = 10;
inline constexpr double defaultNoteWidth = 220;
inline constexpr double narrowestNote = 60;
inline constexpr double gridStep = 20;
inline constexpr double boxCorner = 6;
inline constexpr double stackOffset = 4; ///< How far the shape behind a stacked one peeps out.
inline constexpr double portHalo = 4;    ///< From a port to the dotted line around it.
inline constexpr int mostDots = 5;

enum class NodeForm : std::uint8_t { Place, Exponential, Immediate, Deterministic, General, Instance };

[[nodiscard]] NodeForm formOf(TransitionKind kind);

/// What stands inside a place: dots, or else a number or an expression.
struct TokenLook {
    int dots = 0;
    TextBlock text{};
    double textScale = 1; ///< Shrinks the text to fit.
};

/// The centres of up to `mostDots` tokens, relative to their place.
[[nodiscard]] std::vector<QPointF> dotPositions(int dots);

struct NodeShape {
    ElementRef id{};
    NodeForm form = NodeForm::Place;
    QPointF centre{};
    double angle = 0; ///< Degrees clockwise from upright.
    bool facesArcs = false;
    TokenLook tokens{};
    TextBlock label{};
    std::optional<QPointF> labelOffset{}; ///< Where the user has put the label.
    QRectF labelRect{};
    std::vector<std::size_t> arcs{}; ///< Indices into the drawing's arcs.
    QSizeF box{};                    ///< Of an instance, whose label stands inside.
    bool stacked = false;            ///< It stands for several: a repeated instance, or a node for each neighbour.
    bool isPort = false;

    [[nodiscard]] bool isInstance() const { return form == NodeForm::Instance; }
    [[nodiscard]] bool isPlace() const { return form == NodeForm::Place; }
    /// Of the upright shape.
    [[nodiscard]] QSizeF size() const;
    /// The direction of a transition's long side.
    [[nodiscard]] QPointF axis() const;
    /// Around the turned shape, without its label.
    [[nodiscard]] QRectF body() const;
    [[nodiscard]] QRectF bounds() const { return body() | labelRect; }
    /// The outline, moved outwards by `margin`.
    [[nodiscard]] QPainterPath outline(double margin = 0) const;
    /// From the outline; 0 inside it.
    [[nodiscard]] double distanceTo(QPointF point) const;
};

/// `Above` and `Equal` are relative priorities, which join two transitions. A `Connection` leads from an instance to
/// what one of its ports is fused with.
enum class ArcForm : std::uint8_t { Normal, Inhibitor, Above, Equal, Connection };

struct ArcShape {
    ArcId id{}; ///< Empty for a priority and a connection.
    ArcForm form = ArcForm::Normal;
    std::size_t from = 0; ///< Indices into the drawing's nodes.
    std::size_t to = 0;
    QPolygonF bends{};
    double bow = 0; ///< How far it swings aside from other arcs on the same route.
    TextBlock label{};

    QPainterPath path{}; ///< The stroke, which stops at the head.
    QPolygonF line{};    ///< The same in straight pieces, from outline to outline.
    QPointF heading{};   ///< The direction in which it arrives.
    QRectF lineBounds{}; ///< Of the stroke and the head.
    QRectF labelRect{};

    [[nodiscard]] bool isPriority() const { return form == ArcForm::Above || form == ArcForm::Equal; }
    [[nodiscard]] bool hasHead() const { return form != ArcForm::Equal && form != ArcForm::Connection; }
    [[nodiscard]] QRectF bounds() const { return lineBounds | labelRect; }
    /// The corners of the arrow, with the tip second.
    [[nodiscard]] QPolygonF arrow() const;
    [[nodiscard]] QPointF inhibitorCentre() const { return line.back() - heading * inhibitorRadius; }
};

struct NoteShape {
    NoteId id{};
    QRectF rect{};
    TextBlock text{};
};

} // namespace tangible::gui
