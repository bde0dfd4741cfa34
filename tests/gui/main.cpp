#include "gui/window/application.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

int main(int argc, char** argv) {
    // Tests need no display, and must leave the user's settings and recovery copies alone.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM",
            qgetenv("TANGIBLE_TEST_PLATFORM").isEmpty() ? "offscreen" : qgetenv("TANGIBLE_TEST_PLATFORM"));
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("LANGUAGE", "en");
    const tangible::gui::Application application(argc, argv);
    return tangible::test::runTests(argc, argv);
}
