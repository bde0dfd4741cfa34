#include "gui/support/background_job.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QDialog>
#include <QSemaphore>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

class BackgroundJobTest : public QObject {
    Q_OBJECT

    static Diagnostic failureOf(const std::function<void()>& throwing) {
        BackgroundJob job;
        Diagnostics errors;
        job.start(
            {},
            [throwing](const Job&) -> Result<Done> {
                throwing();
                return Done{};
            },
            [&errors](const Result<Done>& result) { errors = result.errors(); });
        static_cast<void>(QTest::qWaitFor([&job] { return !job.isRunning(); }));
        return errors.at(0);
    }

    static void pressShiftF5(TestWindow& ui) {
        QWidget* front = QApplication::activeWindow();
        QTest::keyClick(front ? front : &ui.window(), Qt::Key_F5, Qt::ShiftModifier);
    }

private slots:
    void whateverIsThrownBecomesAnError() {
        QCOMPARE(failureOf([] { throw std::bad_alloc(); }).status, Status::LimitReached);
        QVERIFY(failureOf([] { throw std::out_of_range("row 7"); }).message.str().find("row 7") != std::string::npos);
        QCOMPARE(failureOf([] { throw 7; }).status, Status::NotApplicable);
    }

    void workThatDoesNotListenIsCancelledAllTheSame() {
        const auto gate = std::make_shared<QSemaphore>();
        const QSemaphoreReleaser atTheEnd(*gate);
        BackgroundJob job;
        std::optional<Status> status;
        job.start(
            {},
            [gate](const Job&) -> Result<Done> {
                gate->acquire();
                return Done{};
            },
            [&status](const Result<Done>& result) { status = result.error().status; });
        job.cancel();
        QTRY_VERIFY(status == Status::Cancelled);
    }

    void shiftF5CancelsWhateverRuns_data() {
        QTest::addColumn<QString>("action");
        for (const char* action : {"analyse.solve", "analyse.states", "analyse.structure", "experiments.sensitivity",
                                   "file.exportReport", "canvas.layout"})
            QTest::newRow(action) << QString(action);
    }

    void shiftF5CancelsWhateverRuns() {
        QFETCH(QString, action);
        TestWindow ui;
        Net net = drawnQueue();
        net.parameters[0].value = "900000000";
        NetDocument& document = ui.open(net);
        const QAction& cancel = ui.action("analyse.cancel");
        QVERIFY2(!cancel.isEnabled(), "The checks after an edit are nothing to cancel.");
        int started = 0;
        const QObject scope;
        connect(&cancel, &QAction::enabledChanged, &scope, [&](bool enabled) {
            if (enabled && ++started == 1)
                pressShiftF5(ui);
        });
        ui.trigger(action);
        QTRY_VERIFY(started > 0);
        QTRY_VERIFY(AskedJobs::instance().about(&document).isEmpty());
        QVERIFY2(started == 1, "The work went on to its next stage.");
    }

    void theWorkOfAnotherTabGoesOn() {
        TestWindow ui;
        Net net = drawnQueue();
        net.parameters[0].value = "900000000";
        const NetDocument& first = ui.open(net);
        ui.trigger("analyse.solve");
        ui.open();
        QVERIFY(!ui.action("analyse.cancel").isEnabled());
        QCOMPARE(AskedJobs::instance().about(&first).size(), 1);
    }
};

TANGIBLE_TEST(BackgroundJobTest)
#include "background_job_test.moc"
