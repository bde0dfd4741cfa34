#pragma once

#include <QStringList>

namespace tangible::gui {

/// Gives the `QApplication` its names, look and language. Call once, before any window is made.
void setUpApplication();

/// The codes of the languages that the program speaks.
[[nodiscard]] QStringList availableLanguages();
/// The `chosen` language if it is available, else the first of the system's that is, else English.
[[nodiscard]] QString pickLanguage(const QString& chosen, const QStringList& ofSystem);

} // namespace tangible::gui
