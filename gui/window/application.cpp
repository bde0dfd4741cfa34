#include "gui/window/application.h"

#include "core/support/version.h"
#include "gui/style/appearance.h"
#include "gui/support/background_job.h"
#include "gui/support/memory_reserve.h"
#include "gui/support/theme.h"

#include <QLibraryInfo>
#include <QTranslator>

#include <clocale>
#include <csignal>

namespace tangible::gui {
namespace {

void installCatalogue(const QString& name, const QString& folder) {
    auto translator = std::make_unique<QTranslator>(qApp);
    if (translator->load(name, folder))
        QApplication::installTranslator(translator.release());
}

} // namespace

QStringList availableLanguages() {
    return {"en", "de", "es", "it"};
}

QString pickLanguage(const QString& chosen, const QStringList& ofSystem) {
    for (const QString& wish : QStringList{chosen} + ofSystem)
        if (QString code = QString(wish).replace(u'_', u'-').section(u'-', 0, 0); availableLanguages().contains(code))
            return code;
    return QStringLiteral("en");
}

Application::Application(int& argc, char** argv) : QApplication(argc, argv) {
    prepareForScarceMemory();
    setOrganizationName(QStringLiteral("Tangible"));
    setApplicationName(QStringLiteral("Tangible"));
    setApplicationVersion(QString::fromStdString(version()));
    setDesktopFileName(QStringLiteral("tangible"));
    setWindowIcon(icon("tangible"));
    // Qt has just adopted the user's C locale, in which C libraries would read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    // A write beyond `ulimit -f` then fails like one to a full disk, and does not end the program.
    std::signal(SIGXFSZ, SIG_IGN);

    const Preferences preferences = Preferences::load();
    m_appearance = std::make_unique<Appearance>(); // It reads the settings, which need the names.
    m_appearance->setScheme(preferences.scheme);
    const QString language = pickLanguage(preferences.language, QLocale::system().uiLanguages());
    installCatalogue("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("tangible_" + language, QStringLiteral(":/i18n"));
}

Application::~Application() {
    BackgroundJob::waitForAll();
}

} // namespace tangible::gui
