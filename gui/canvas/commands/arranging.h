#pragma once

#include "gui/canvas/geometry/drawing.h"

#include <QTransform>

// Changes to where things are drawn. Each takes the present positions from `drawing` and writes new ones to `net`.
namespace tangible::gui {

/// The nodes and notes among `elements`, and the arcs whose bends go with them: those chosen, and those between them.
[[nodiscard]] std::vector<ElementRef> movingWith(const Drawing& drawing, const std::vector<ElementRef>& elements);

/// Sets the centre of a node or the corner of a note.
void setPosition(Net& net, ElementRef element, QPointF at);
void setLabelOffset(Net& net, ElementRef node, std::optional<Point> offset);

/// Maps the positions and bends of `elements` and of what moves with them.
void transformElements(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements,
                       const QTransform& transform);
/// Mirrors or turns the elements about their middle, given a transform about the origin.
void transformInPlace(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements,
                      const QTransform& transform);

/// Lines up the centres of the nodes with the outermost one, or with the middle of them all.
void alignNodes(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements, Qt::AlignmentFlag edge);
/// Spaces the centres of the nodes evenly between the outermost two.
void distributeNodes(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements,
                     Qt::Orientation direction);

void rotateTransitions(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements, double degrees);
/// Hands labels and rotations back to automatic placement.
void resetLabelsAndRotation(Net& net, const std::vector<ElementRef>& elements);
/// Removes the bends of these arcs and of the arcs between these nodes.
void straightenArcs(Net& net, const Drawing& drawing, const std::vector<ElementRef>& elements);

} // namespace tangible::gui
