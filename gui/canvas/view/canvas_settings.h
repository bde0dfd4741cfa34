#pragma once

#include "gui/canvas/tools/tool.h"

#include <QObject>

namespace tangible::gui {

/// What the canvases of one window have in common. The grid and snapping are remembered between runs.
class CanvasSettings final : public QObject {
    Q_OBJECT
public:
    explicit CanvasSettings(QObject* parent = nullptr);

    [[nodiscard]] ToolKind tool() const { return m_tool; }
    void setTool(ToolKind tool);
    [[nodiscard]] bool showsGrid() const { return m_showsGrid; }
    void setShowsGrid(bool shown);
    [[nodiscard]] bool snaps() const { return m_snaps; }
    void setSnaps(bool snaps);

signals:
    void toolChanged();
    void gridChanged();

private:
    ToolKind m_tool = ToolKind::Select;
    bool m_showsGrid;
    bool m_snaps;
};

} // namespace tangible::gui
