#include "gui/charts/chart_view.h"
#include "tests/gui/results/probes.h"
#include "tests/support/registry.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

/// The main job from end to end, with nothing but mouse and key events.
class FirstSessionTest : public QObject {
    Q_OBJECT
private slots:
    void drawsPlaysAndSolvesAQueue() {
        TestWindow ui;
        QTest::mouseClick(&awaitShown(ui.window(), "start.new"), Qt::LeftButton);
        QCoreApplication::processEvents();
        QWidget* paper = dynamic_cast<QAbstractScrollArea&>(ui.canvas()).viewport();
        const auto press = [&ui](Qt::Key key) { QTest::keyClick(ui.window().windowHandle(), key); };
        const auto click = [paper](QPoint at) { QTest::mouseClick(paper, Qt::LeftButton, {}, at); };
        const QPoint room(400, 80);
        const QPoint queue(400, 280);
        const QPoint arrive(240, 180);
        const QPoint serve(560, 180);

        press(Qt::Key_P);
        click(room);
        click(queue);
        press(Qt::Key_T);
        click(arrive);
        click(serve);
        press(Qt::Key_A);
        for (const QLine& arc : {QLine(room, arrive), QLine(arrive, queue), QLine(queue, serve), QLine(serve, room)}) {
            QTest::mousePress(paper, Qt::LeftButton, {}, arc.p1());
            QTest::mouseMove(paper, arc.center());
            QTest::mouseMove(paper, arc.p2());
            QTest::mouseRelease(paper, Qt::LeftButton, {}, arc.p2());
        }
        press(Qt::Key_V);
        click(room);
        for (int token = 0; token < 3; ++token)
            press(Qt::Key_Plus);
        click(serve);
        press(Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), "serve");
        press(Qt::Key_Tab);
        QTest::keyClicks(QApplication::focusWidget(), "2");
        press(Qt::Key_Return);
        const Net drawn = ui.document().net();
        QCOMPARE(drawn.arcs.size(), 4U);

        clickButton(ui.window(), "Play");
        for (const std::string& name : {drawn.transitions[0].name, drawn.transitions[0].name, std::string("serve")})
            clickNode(ui, name);
        const ShownMarking& played = ui.document().decorations().marking().value();
        QCOMPARE(played.tokens.at(drawn.places[0].id), 2);
        QCOMPARE(played.tokens.at(drawn.places[1].id), 1);

        // M/M/1/3 at load 1/2 is full with probability 1/15, so 14/15 of the arrivals are served.
        press(Qt::Key_F5);
        QTRY_VERIFY(std::abs(shownFigure(*ui.window().panel("results"), "serve") - 14.0 / 15) < 1e-6);
        const auto* chart = findShown<ChartView>(*ui.window().panel("results"));
        QVERIFY(chart);
        QVERIFY(std::abs(chart->chart().series.at(0).samples.at(1).y.value() - 14.0 / 15) < 1e-8);
    }
};

TANGIBLE_TEST(FirstSessionTest)
#include "first_session_test.moc"
