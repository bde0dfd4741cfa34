#include "gui/window/application.h"

#include <QApplication>

namespace tangible::gui {

void setUpApplication() {
    QApplication::setOrganizationName(QStringLiteral("Tangible"));
    QApplication::setApplicationName(QStringLiteral("Tangible"));
    QApplication::setStyle(QStringLiteral("Fusion"));
}

} // namespace tangible::gui
