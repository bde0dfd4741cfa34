#include "gui/charts/chart_view.h"
#include "gui/report/report_dialog.h"
#include "gui/start/examples.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

/// Saves one of the manual's pictures, if `./dev screenshots` asks for them.
void photograph(QWidget& widget, const QString& name) {
    const QString folder = qEnvironmentVariable("TANGIBLE_SCREENSHOTS");
    if (folder.isEmpty())
        return;
    QTest::qWait(1200);
    QVERIFY(widget.grab().save(folder + u'/' + name + ".png"));
}

/// With no window manager, the focus does not come back from a list of completions by itself.
void reactivate(TestWindow& ui) {
    QCoreApplication::processEvents();
    ui.window().activateWindow();
    QCoreApplication::processEvents();
}

/// Types each text into the field that has the focus, with `between` between them and Enter at the end.
void fillIn(TestWindow& ui, const QStringList& texts, Qt::Key between) {
    for (qsizetype i = 0; i < texts.size(); ++i) {
        QWidget* field = ui.window().focusWidget();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, texts[i]);
        QTest::keyClick(field, i + 1 < texts.size() ? between : Qt::Key_Return);
        reactivate(ui);
    }
}

/// The machine-repair model in closed form: the share of time in which the repairer works, at a repair rate of 1.
double repairerBusy(int machines) {
    double total = 1;
    double term = 1;
    for (int working = machines; working > 0; --working)
        total += term *= 0.2 * working;
    return 1 - 1 / total;
}

void drawTheWorkshop(TestWindow& ui) {
    QWidget* paper = dynamic_cast<QAbstractScrollArea&>(ui.canvas()).viewport();
    const auto press = [&ui](Qt::Key key) { QTest::keyClick(ui.window().windowHandle(), key); };
    const auto click = [paper](QPoint at) { QTest::mouseClick(paper, Qt::LeftButton, {}, at); };
    const QPoint working(100, 150);
    const QPoint broken(420, 150);
    const QPoint fail(260, 70);
    const QPoint repair(260, 230);
    paper->setFocus();
    press(Qt::Key_P);
    click(working);
    click(broken);
    press(Qt::Key_T);
    click(fail);
    click(repair);
    press(Qt::Key_A);
    for (const QLine& arc :
         {QLine(working, fail), QLine(fail, broken), QLine(broken, repair), QLine(repair, working)}) {
        QTest::mousePress(paper, Qt::LeftButton, {}, arc.p1());
        QTest::mouseMove(paper, arc.center());
        QTest::mouseMove(paper, arc.p2());
        QTest::mouseRelease(paper, Qt::LeftButton, {}, arc.p2());
    }
    press(Qt::Key_V);

    clickButton(ui.panel("parameters"), "Add Parameter");
    fillIn(ui, {"N", "4"}, Qt::Key_Return);
    for (const auto& [at, texts] : {std::pair{working, QStringList{"working", "N"}},
                                    {broken, {"broken"}},
                                    {repair, {"repair"}},
                                    {fail, {"fail", "0.2"}}}) {
        paper->setFocus();
        click(at);
        press(Qt::Key_F2);
        fillIn(ui, texts, Qt::Key_Tab);
    }
    retype(awaitShown(ui.panel("inspector"), "servers"), "infinite");
    reactivate(ui);
    paper->setFocus();
}

} // namespace

/// Follows docs/tutorial.md step by step.
class TutorialTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup() { QSettings().clear(); }

    void leadsFromTheStartPageToAReport() {
        TestWindow ui;
        ui.window().resize(1100, 660);
        photograph(ui.window(), "tutorial-start");
        clickButton(ui.window(), "New Net");
        QCoreApplication::processEvents();
        drawTheWorkshop(ui);
        photograph(ui.window(), "tutorial-draw");

        ui.document().setSelection({});
        clickButton(ui.window(), "Play");
        for (const char* name : {"fail", "fail", "repair"})
            clickNode(ui, name);
        const PlaceId broken = ui.document().net().places[1].id;
        QCOMPARE(ui.document().decorations().marking().value().tokens.at(broken), 1);
        photograph(ui.window(), "tutorial-play");
        clickButton(ui.window(), "Edit");

        QMenu* suggestions = shown<QPushButton>(ui.panel("measures"), "add").menu();
        emit suggestions->aboutToShow();
        QCOMPARE(suggestions->actions().last()->text(), "My Own Expression");
        suggestions->actions().last()->trigger();
        fillIn(ui, {"downtime", "E{#broken} / X{repair}"}, Qt::Key_Return);
        clickButton(ui.window(), "Solve");
        QTRY_VERIFY(std::abs(shownFigure(*ui.window().panel("results"), "repair") - repairerBusy(4)) < 1e-6);
        photograph(ui.window(), "tutorial-solve");
        // Until the new result has come, the live one from before the measure may still be shown.
        auto& pages = shown<QAbstractItemView>(ui.panel("results"), "pageList");
        QTRY_COMPARE(pages.model()->index(2, 0).data().toString(), "Measures");
        clickRow(pages, 2);
        // The repair rate balances the failures of the working machines.
        QTRY_VERIFY(std::abs(shownFigure(ui.panel("results"), "downtime") - (4 / repairerBusy(4) - 5)) < 1e-6);

        QWidget& experiments = ui.panel("experiments");
        clickButton(experiments, "N");
        retype(awaitShown(experiments, "experiment.values"), "1:12");
        clickButton(experiments, "Run");
        const auto lastPoint = [&experiments] {
            const auto* view = findShown<ChartView>(experiments);
            const bool whole = view && !view->chart().series.empty() && view->chart().series[0].samples.size() == 12;
            return whole ? view->chart().series[0].samples.back().y.value_or(0) : 0;
        };
        photograph(ui.window(), "tutorial-chart");
        QTRY_VERIFY(std::abs(lastPoint() - repairerBusy(12)) < 1e-6);
        QCOMPARE(ui.document().net().experiments.size(), 1U);

        ui.trigger("file.exportReport");
        auto& report = shown<ReportDialog>(ui.window(), "reportDialog");
        QTRY_VERIFY_WITH_TIMEOUT(shown<QPushButton>(report, "exportReportButton").isEnabled(), 30000);
        photograph(report, "tutorial-report");
        const QTemporaryDir folder;
        report.exportTo(folder.filePath("machines.pdf"));
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(folder.filePath("machines.pdf")).size() > 5000, 30000);
    }

    /// The picture at the head of the README.
    void anExampleShowsItsResultsOnTheNet() {
        TestWindow ui;
        ui.open(std::ranges::find(examples(), "readers-writers", &Example::id)->net);
        ui.trigger("analyse.solve");
        QTRY_VERIFY(shownFigure(*ui.window().panel("results"), "read") > 0);
        ui.trigger("overlay.numbers");
        ui.trigger("overlay.heat");
        ui.panel("parameters");
        ui.canvas().setFocus();
        QTest::keyClick(ui.window().windowHandle(), Qt::Key_F);
        photograph(ui.window(), "window");
    }
};

TANGIBLE_TEST(TutorialTest)
#include "tutorial_test.moc"
