#include "core/support/files.h"
#include "gui/document/file_origin.h"
#include "gui/window/termination_watch.h"
#include "tests/gui/support/test_window.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QProcess>
#include <QStandardPaths>
#include <QTest>

#include <sys/resource.h>

#include <csignal>

using namespace tangible;
using namespace tangible::gui;

class CrashRecoveryTest : public QObject {
    Q_OBJECT
    static constexpr const char* victimVariable = "TANGIBLE_TEST_VICTIM_HOME";
    static constexpr const char* signalVariable = "TANGIBLE_TEST_VICTIM_SIGNAL";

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
    static void startVictim(QProcess& victim, int signalAfterEdit = 0) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(victimVariable, qEnvironmentVariable("XDG_DATA_HOME"));
        environment.insert(signalVariable, QString::number(signalAfterEdit));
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
        const int signal = qEnvironmentVariableIntValue(signalVariable);
        std::signal(signal, SIG_DFL); // The shell that runs the tests may ignore it.
        const TerminationWatch watch([&ui] { ui.window().keepUnsavedWork(); });
        workOn(ui);
        if (signal != 0)
            std::raise(signal);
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

    void aSignalRightAfterAnEditLeavesACopy_data() {
        QTest::addColumn<int>("signal");
        QTest::newRow("SIGTERM") << SIGTERM;
        QTest::newRow("SIGHUP") << SIGHUP;
        QTest::newRow("SIGINT") << SIGINT;
    }

    void aSignalRightAfterAnEditLeavesACopy() {
        QFETCH(int, signal);
        QProcess victim;
        startVictim(victim, signal);
        QTRY_COMPARE(victim.state(), QProcess::NotRunning);
        test::TestWindow ui;
        ui.pressNoticeButton("recovery", 0);
        ui.waitForLoading();
        QCOMPARE(ui.document().net().transitions[0].rate, "half finished +");
    }

    void workLeftByAnotherMachineIsOffered() {
        const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery/far";
        QVERIFY(QDir().mkpath(folder));
        // The lines of a lock file: process, program, host, machine and boot.
        for (const auto& [suffix, text] : {std::pair<QString, std::string>(".lock", "1\ntangible\nlab-7\nabc\ndef\n"),
                                           {"/1.tnet", toTnet(test::drawnQueue())},
                                           {"/1.tnet.json", R"({"name": "thesis.tnet", "machine": "lab-7"})"}})
            QVERIFY(writeFileAtomically(toPath(folder + suffix), text).ok());
        test::TestWindow ui;
        QVERIFY(ui.notice("recovery").contains("thesis.tnet"));
        QVERIFY(ui.notice("recovery").contains("on lab-7"));
        ui.pressNoticeButton("recovery", 1);
        QTRY_COMPARE(copiesOnDisk(), 0);
    }

    void aCopyBeyondTheLimitOnFileSizeIsReported() {
        test::TestWindow ui;
        ui.open().edit("Note", [](Net& net) { net.add(Note{.text = std::string(200'000, 'x')}); });
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
        const rlimit small{100'000, usual.rlim_max};
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &small), 0);
        ui.window().keepUnsavedWork();
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &usual), 0);
        QTRY_VERIFY(ui.notice("recoveryFailed").contains("No recovery copy"));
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
