#pragma once

#include "core/net/net.h"

#include <string_view>

// Fitting other tools' drawings to our canvas, and ours to theirs.
namespace tangible {

[[nodiscard]] inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
[[nodiscard]] inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
[[nodiscard]] inline Point operator*(Point point, double factor) {
    return {point.x * factor, point.y * factor};
}

/// The origin for a node that has no position.
[[nodiscard]] Point centreOf(const Net& net, ElementRef node);

/// Reverses bends that plainly run from the arc's end to its start, as in many PNML files made from GreatSPN nets.
void orientBends(const Net& net, Arc& arc);

/// Removes label offsets that are the same for all places, since those are a tool's default and no author's choice.
void dropDefaultLabels(Net& net);

/// A rough half width of a name as drawn, for tools that anchor labels at an edge.
[[nodiscard]] double halfLabelWidth(std::string_view name);

/// Multiplies all coordinates by `scale`, and by more if the nodes would crowd each other. Positions that only stand
/// in for missing ones are removed, and so are label offsets that put a label on its node or far from it.
void fitDrawing(Net& net, double scale);

/// Puts the nodes that have no position in rows below the others. Tells whether there were any.
bool fillInPositions(Net& net);

/// Turns each transition that has no rotation upright or flat, whichever faces more of its arcs. Needs positions.
void fillInRotations(Net& net);

/// Moves the drawing, if need be, so that no coordinate is below `margin`.
void moveIntoView(Net& net, double margin);

/// A coordinate to six decimals, never with an exponent.
[[nodiscard]] std::string coordinateText(double value);

} // namespace tangible
