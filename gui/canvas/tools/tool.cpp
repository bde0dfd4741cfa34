#include "gui/canvas/tools/tool.h"

namespace tangible::gui {

std::unique_ptr<Tool> makeTool(Canvas& canvas, ToolKind kind) {
    switch (kind) {
    case ToolKind::Place:
    case ToolKind::Timed:
    case ToolKind::Immediate:
        return makeNodeTool(canvas, kind);
    case ToolKind::Arc:
        return makeArcTool(canvas, ArcKind::Normal);
    case ToolKind::Inhibitor:
        return makeArcTool(canvas, ArcKind::Inhibitor);
    case ToolKind::Note:
        return makeNoteTool(canvas);
    case ToolKind::Select:
        break;
    }
    return makeSelectTool(canvas);
}

} // namespace tangible::gui
