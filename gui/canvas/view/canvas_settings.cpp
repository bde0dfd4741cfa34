#include "gui/canvas/view/canvas_settings.h"

#include <QSettings>

namespace tangible::gui {

CanvasSettings::CanvasSettings(QObject* parent)
    : QObject(parent), m_showsGrid(QSettings().value("canvas/grid", true).toBool()),
      m_snaps(QSettings().value("canvas/snap", true).toBool()) {}

void CanvasSettings::setTool(ToolKind tool) {
    if (std::exchange(m_tool, tool) != tool)
        emit toolChanged();
}

void CanvasSettings::setShowsGrid(bool shown) {
    m_showsGrid = shown;
    QSettings().setValue("canvas/grid", shown);
    emit gridChanged();
}

void CanvasSettings::setSnaps(bool snaps) {
    m_snaps = snaps;
    QSettings().setValue("canvas/snap", snaps);
}

} // namespace tangible::gui

#include "moc_canvas_settings.cpp"
