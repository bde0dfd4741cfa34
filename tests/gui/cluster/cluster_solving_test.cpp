#include "gui/analysis/analysis_session.h"
#include "gui/cluster/mpi_launch.h"
#include "gui/window/settings_dialog.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>
#include <QTemporaryFile>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

constexpr int launchMilliseconds = 60'000;

const Outcome& solveAndWait(TestWindow& ui) {
    AnalysisSession& session = AnalysisSession::of(ui.document());
    ui.trigger("analyse.solve");
    if (!QTest::qWaitFor([&] { return !session.job().isRunning(); }, launchMilliseconds))
        throw std::runtime_error("no answer");
    return *session.outcome(AnalysisSession::solve);
}

} // namespace

class ClusterSolvingTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() {
        if (const auto programs = findMpiPrograms(); !programs)
            QSKIP(programs.message().c_str());
        qputenv("OMPI_MCA_pml", "ob1");
        qputenv("OMPI_MCA_btl", "self,vader");
        qputenv("OMPI_MCA_oob_tcp_if_include", "lo");
        qputenv("OMPI_MCA_odls_base_sigkill_timeout", "0");
    }
    void init() { QSettings().setValue("analyse/live", false); }
    void cleanup() { QSettings().clear(); }

    void theSettingsSendSolveThroughMpirun() {
        QTemporaryFile hosts;
        QVERIFY(hosts.open());
        QVERIFY(hosts.write("localhost slots=3\n") > 0);
        QVERIFY(hosts.flush());
        TestWindow ui;
        auto* dialog = new SettingsDialog(&ui.window());
        dialog->findChild<QSpinBox*>("ranks")->setValue(3);
        dialog->findChild<QLineEdit*>("hostFile")->setText(hosts.fileName());
        dialog->accept();
        const NetDocument& document = ui.open(drawnQueue());
        const Outcome& outcome = solveAndWait(ui);
        QVERIFY2(outcome.findings, describe(outcome.errors).c_str());
        QCOMPARE(outcome.findings->tables.back().rowCount(), 3U);
        QVERIFY(outcome.findings->tables[0].rows[0].pointer.elements[0] == document.net().transitions[0].id);
        QTRY_VERIFY(std::abs(shownFigure(ui.panel("results"), "serve") - queueThroughput(1, 2, 3)) < 1e-5);
    }

    void failuresSayWhatToDo() {
        QSettings().setValue("limits/states", 2);
        ClusterSettings{2, "/no/such/file"}.save();
        TestWindow ui;
        ui.open(drawnQueue());
        QVERIFY(describe(solveAndWait(ui).errors).starts_with("The host file"));
        ClusterSettings{2}.save();
        const Outcome& limited = solveAndWait(ui);
        QVERIFY(!limited.findings);
        QVERIFY(limited.errors[0].status == Status::LimitReached);
    }

    void aLongRunShowsProgressAndCanBeCancelled() {
        ClusterSettings{2}.save();
        TestWindow ui;
        NetDocument& document = *ui.openFile(sourcePath("tests/cases/scale/kanban.tnet"));
        setParameter(document, "N", "7");
        ui.trigger("analyse.solve");
        QTRY_VERIFY_WITH_TIMEOUT(shownText(ui.panel("results"), "progressText").startsWith("Exploring the states: "),
                                 launchMilliseconds);
        ui.trigger("analyse.cancel");
        QTRY_VERIFY_WITH_TIMEOUT(!AnalysisSession::of(document).job().isRunning(), launchMilliseconds);
        QVERIFY(!AnalysisSession::of(document).outcome(AnalysisSession::solve));
    }
};

TANGIBLE_TEST(ClusterSolvingTest)
#include "cluster_solving_test.moc"
