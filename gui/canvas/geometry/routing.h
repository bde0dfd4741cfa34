#pragma once

#include "gui/canvas/geometry/shapes.h"

namespace tangible::gui {

/// Works out the stroke and the head of an arc from its bends, its bow and its two nodes.
void routeArc(ArcShape& arc, const NodeShape& from, const NodeShape& to);
/// The same for an arc that is being drawn and ends at a bare point.
void routeArc(ArcShape& arc, const NodeShape& from, QPointF to);

/// Gives a bow to all arcs that would otherwise lie on one another.
void spreadParallelArcs(std::vector<ArcShape>& arcs);

/// The angle that best turns the long sides of the transition `nodes[index]` to its arcs.
[[nodiscard]] double angleFacingArcs(std::size_t index, const std::vector<NodeShape>& nodes,
                                     const std::vector<ArcShape>& arcs);

} // namespace tangible::gui
