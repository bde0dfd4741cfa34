#include "gui/canvas/canvas_feature.h"

#include <QGraphicsView>

namespace tangible::gui {

void installCanvas(Workbench& /*workbench*/) {}

QWidget* createCanvas(Workbench& /*workbench*/, NetDocument& /*document*/) {
    return new QGraphicsView;
}

} // namespace tangible::gui
