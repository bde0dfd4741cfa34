#include "gui/findings/findings_view.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

#include <atomic>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

/// A view of its own beside the window, which shows the drawn queue.
struct ViewOfQueue {
    TestWindow ui;
    NetDocument& document = ui.open(drawnQueue());
    FindingsView view{ui.workbench()};

    QTableView& show(Table table) {
        view.resize(1000, 200);
        view.show();
        view.setFindings(&document, std::make_shared<const Findings>(Findings{.tables = {std::move(table)}}),
                         document.behaviourRevision());
        return shown<QTableView>(view, "findingsTable");
    }
};

Table mixedTable() {
    return {
        .id = "mixed",
        .columns = {"Name", "Figure"},
        .rows = {
            {{Message("p10"), 0.25}}, {{Message("=1+1"), Cell()}}, {{Message("p2"), 10.0}}, {{Message("a\tb"), 9.0}}}};
}

void clickHeading(QTableView& table, int column) {
    const QHeaderView& header = *table.horizontalHeader();
    QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(column) + 20, 8});
}

} // namespace

class FindingsViewTest : public QObject {
    Q_OBJECT
private slots:
    void sortsAndFilters() {
        ViewOfQueue queue;
        QTableView& table = queue.show(mixedTable());
        clickHeading(table, 1);
        QCOMPARE(columnTexts(table, 1), QStringList({"0.25", "9", "10", "–"}));
        clickHeading(table, 1);
        QCOMPARE(columnTexts(table, 1), QStringList({"10", "9", "0.25", "–"}));
        clickHeading(table, 0);
        QTest::keyClicks(&awaitShown(queue.view, "findingsFilter"), "P");
        QCOMPARE(columnTexts(table, 0), QStringList({"p2", "p10"}));

        queue.view.setFailure({badInput("For a moment.")});
        queue.show(mixedTable());
        QCOMPARE(columnTexts(table, 0), QStringList({"p2", "p10"}));
    }

    void copiesAndExportsTextAsText() {
        ViewOfQueue queue;
        QTableView& table = queue.show(mixedTable());
        QTest::keyClick(&table, Qt::Key_C, Qt::ControlModifier);
        QTRY_COMPARE(QApplication::clipboard()->text(), "Name\tFigure\np10\t0.25\n'=1+1\t\np2\t10\na\\u0009b\t9\n");
        clickRow(table, 2);
        QTest::keyClick(&table, Qt::Key_C, Qt::ControlModifier);
        QTRY_COMPARE(QApplication::clipboard()->text(), "Name\tFigure\np2\t10\n");

        const QTemporaryDir folder;
        clickHeading(table, 1);
        queue.view.findChild<QAction*>("findings.export.json")->trigger();
        chooseFile(queue.view, folder.filePath("rows"));
        QFile file(folder.filePath("rows.json"));
        QTRY_VERIFY(file.exists());
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(QJsonDocument::fromJson(file.readAll())["rows"][1].toArray(), QJsonArray({"a\tb", 9}));
    }

    void makesOnlyTheRowsInView() {
        ViewOfQueue queue;
        const auto made = std::make_shared<std::atomic<int>>();
        const auto lazyRow = [made](std::size_t index) {
            ++*made;
            return Row{{static_cast<std::int64_t>(index)}};
        };
        const Table million{.id = "long", .columns = {"Number"}, .lazyRow = lazyRow, .lazyRowCount = 1'000'000};
        QTableView& table = queue.show(million);
        table.verticalScrollBar()->setValue(500'000);
        table.grab();
        queue.show(million);
        QCOMPARE(table.rowAt(1), 500'000);
        QCOMPARE(table.model()->rowCount(), 1'000'000);
        QVERIFY(*made < 1000);

        clickHeading(table, 0);
        clickHeading(table, 0);
        QTRY_COMPARE_WITH_TIMEOUT(table.model()->index(0, 0).data().toString(), "999999", 30'000);
    }

    void aRowPointsAtTheNet() {
        ViewOfQueue queue;
        const Net& net = queue.document.net();
        const PlaceId place = net.named("queue").place();
        const TransitionId arrive = net.named("arrive").transition();
        QTableView& table =
            queue.show({.id = "markings",
                        .columns = {"Marking"},
                        .rows = {{{Message("two")},
                                  {.elements = {place}, .marking = Marking{1, 2}, .trace = Trace{arrive, arrive}}}}});
        const Decorations& decorations = queue.document.decorations();
        clickRow(table, 0);
        QVERIFY(decorations.highlight() == std::vector<ElementRef>{place});
        QCOMPARE(decorations.marking().value().tokens.at(place), 2);
        queue.ui.pressNoticeButton("shown-marking", 0);
        QTRY_VERIFY(!decorations.marking() && decorations.highlight().empty());

        clickRow(table, 0);
        clickButton(queue.view, "Replay the Trace");
        QCOMPARE(queue.document.mode(), Mode::Play);
        QCOMPARE(decorations.marking().value().tokens.at(place), 2);

        queue.document.setMode(Mode::Edit);
        setParameter(queue.document, "K", "7");
        QVERIFY(findShown(queue.view, "outOfDate"));
        clickRow(table, 0);
        QVERIFY(!decorations.marking());
    }
};

TANGIBLE_TEST(FindingsViewTest)
#include "findings_view_test.moc"
