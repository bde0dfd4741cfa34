#include "gui/workbench/preferences.h"

#include <QDir>
#include <QSettings>

namespace tangible::gui {
namespace {

constexpr int mostRecentFiles = 10;
constexpr const char* recentFilesKey = "files/recent";

QStringList schemeNames() {
    return {"system", "light", "dark"};
}

} // namespace

Preferences Preferences::load() {
    const QSettings settings;
    const qsizetype scheme = schemeNames().indexOf(settings.value("appearance/theme").toString());
    return {static_cast<ColourScheme>(std::max<qsizetype>(scheme, 0)),
            settings.value("appearance/language").toString(),
            {.maxStates = settings.value("limits/states").toULongLong(),
             .maxMemoryBytes = settings.value("limits/memoryBytes").toULongLong(),
             .timeoutSeconds = std::max(0.0, settings.value("limits/seconds").toDouble()),
             .threads = settings.value("limits/threads").toUInt()}};
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("appearance/theme", schemeNames().at(static_cast<int>(scheme)));
    settings.setValue("appearance/language", language);
    settings.setValue("limits/states", static_cast<quint64>(limits.maxStates));
    settings.setValue("limits/memoryBytes", static_cast<quint64>(limits.maxMemoryBytes));
    settings.setValue("limits/seconds", limits.timeoutSeconds);
    settings.setValue("limits/threads", limits.threads);
}

QStringList recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void rememberFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentFilesKey, files.mid(0, mostRecentFiles));
}

void forgetRecentFiles() {
    QSettings().remove(recentFilesKey);
}

QString recentFolder() {
    const QStringList files = recentFiles();
    return files.isEmpty() ? QDir::currentPath() : QFileInfo(files.first()).path();
}

} // namespace tangible::gui
