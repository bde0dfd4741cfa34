#include "tests/gui/support/test_window.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QProcess>
#include <QStandardPaths>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;

class CrashRecoveryTest : public QObject {
    Q_OBJECT
    static constexpr const char* victimVariable = "TANGIBLE_TEST_VICTIM_HOME";

    static int copiesOnDisk() {
        QDirIterator files(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation), {"*.tnet"},
                           QDir::Files, QDirIterator::Subdirectories);
        int count = 0;
        for (; files.hasNext(); files.next())
            ++count;
        return count;
    }

    static void workOn(test::TestWindow& ui) {
        ui.open(test::drawnQueue()).edit("Change", [](Net& net) { net.transitions[0].rate = "half finished +"; });
    }

    /// Runs this test program again, as a second Tangible with unsaved work.
    static void startVictim(QProcess& victim) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(victimVariable, qEnvironmentVariable("XDG_DATA_HOME"));
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"crash_recovery_test"});
        QTRY_COMPARE_WITH_TIMEOUT(copiesOnDisk(), 1, 30'000);
    }

private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsEmpty(victimVariable))
            return;
        QDir(qEnvironmentVariable("XDG_CONFIG_HOME")).removeRecursively();
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
            qputenv(variable, qgetenv(victimVariable));
        test::TestWindow ui;
        workOn(ui);
        QTest::qWait(60'000);
        QFAIL("Nobody killed the victim.");
    }

    void workSurvivesAKillAndGoesToOneProgramOnly() {
        QProcess victim;
        startVictim(victim);
        QVERIFY2(test::TestWindow().notice("recovery").isEmpty(), "The work of a running program was offered.");
        victim.kill();
        QVERIFY(victim.waitForFinished());
        QVERIFY(!test::TestWindow().notice("recovery").isEmpty());

        test::TestWindow ui;
        QVERIFY2(ui.notice("recovery").contains("Untitled"), "An offer that was ignored must come again.");
        QVERIFY(test::TestWindow().notice("recovery").isEmpty());
        ui.pressNoticeButton("recovery", 0);
        ui.waitForLoading();
        QCOMPARE(ui.document().net().transitions[0].rate, "half finished +");
        QVERIFY(ui.window().isWindowModified());
        QTRY_COMPARE(copiesOnDisk(), 1);
        const test::DialogAnswers answers({"Discard"});
        ui.trigger("file.close");
        QTRY_COMPARE(copiesOnDisk(), 0);
    }

    void theCopyGoesWhenNothingIsUnsaved() {
        test::TestWindow ui;
        workOn(ui);
        QTRY_COMPARE(copiesOnDisk(), 1);
        ui.trigger("edit.undo");
        QTRY_COMPARE(copiesOnDisk(), 0);
    }
};

TANGIBLE_TEST(CrashRecoveryTest)
#include "crash_recovery_test.moc"
