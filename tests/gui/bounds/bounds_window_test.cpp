#include "gui/analysis/analysis_session.h"
#include "tests/gui/results/probes.h"
#include "tests/support/registry.h"

#include <QSettings>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

bool isLit(NetDocument& document, const std::string& name) {
    const std::vector<ElementRef>& lit = document.decorations().highlight();
    return std::find(lit.begin(), lit.end(), document.net().named(name)) != lit.end();
}

QStringList headings(TestWindow& ui) {
    const QAbstractItemModel& rows = *shown<QAbstractItemView>(ui.panel("results"), "findingsTable").model();
    QStringList texts;
    for (int column = 0; column < rows.columnCount(); ++column)
        texts << rows.headerData(column, Qt::Horizontal).toString();
    return texts;
}

} // namespace

class BoundsWindowTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup() { QSettings().clear(); }

    void theBottleneckIsLitAndFollowsEdits() {
        TestWindow ui;
        NetDocument& document = *ui.openFile(sourcePath("resources/examples/kanban-stages.tnet"));
        ui.trigger("analyse.bounds");
        QTRY_VERIFY(ui.notice("bounds").contains("add tokens to machine2"));
        QVERIFY(isLit(document, "make2"));
        QVERIFY(isLit(document, "machine2"));
        QVERIFY(!isLit(document, "make1"));
        QTRY_VERIFY(headings(ui).contains("Exact"));
        // One part at a time in each stage, and the stages in turn: 2/2 + 5/2 + 3/2.
        QCOMPARE(shownFigure(ui.panel("results"), "leave"), 0.2);

        setParameter(document, "C2", "4");
        ui.trigger("analyse.bounds");
        QTRY_VERIFY(isLit(document, "tickets2") && !isLit(document, "machine2"));
        ui.trigger("analyse.solve");
        QTRY_VERIFY(ui.notice("bounds").isEmpty() && document.decorations().highlight().empty());
    }

    void aMissingBoundSaysWhy() {
        TestWindow ui;
        NetDocument& document = *ui.openFile(sourcePath("tests/cases/bounds/two-locks.tnet"));
        ui.trigger("analyse.bounds");
        QTRY_VERIFY(ui.notice("bounds").contains("A deadlock is reachable"));
        ui.pressNoticeButton("bounds", 0);
        QTRY_VERIFY(document.mode() == Mode::Play);
    }

    void boundsAreOfferedWhenSolveFails() {
        TestWindow ui;
        ui.trigger("analyse.live");
        ui.openFile(sourcePath("tests/cases/bounds/open-cycles.tnet"));
        ui.trigger("analyse.solve");
        QTRY_VERIFY(AnalysisSession::of(ui.document()).outcome(AnalysisSession::solve));
        clickButton(ui.panel("results"), "Compute Bounds Instead");
        QTRY_COMPARE(shownFigure(ui.panel("results"), "c1"), 0.5);
        QVERIFY(!headings(ui).contains("Exact"));
    }
};

TANGIBLE_TEST(BoundsWindowTest)
#include "bounds_window_test.moc"
