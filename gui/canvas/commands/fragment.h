#pragma once

#include "gui/canvas/geometry/drawing.h"

// Pieces of nets, for copying and pasting.
namespace tangible::gui {

/// A net of these nodes and notes, the ends of these arcs, the arcs and priorities between all those nodes, and the
/// parameters that they need.
[[nodiscard]] Net fragmentOf(const Net& net, const std::vector<ElementRef>& elements);

/// Adds a fragment, moved by `shift`, and gives its drawn elements. Nodes whose names are taken get new ones, in the
/// fragment's expressions too. A parameter that the net has already keeps its value.
std::vector<ElementRef> insertFragment(Net& net, Net fragment, QPointF shift);

} // namespace tangible::gui
