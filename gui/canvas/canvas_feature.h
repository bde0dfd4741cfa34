#pragma once

class QWidget;

namespace tangible::gui {

class NetDocument;
class Workbench;

/// Adds the drawing tools and the actions that edit, arrange, view and export the drawing.
void installCanvas(Workbench& workbench);

/// The view of one document, for its tab.
[[nodiscard]] QWidget* createCanvas(Workbench& workbench, NetDocument& document);

} // namespace tangible::gui
