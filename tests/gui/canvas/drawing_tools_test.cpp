#include "tests/gui/canvas/canvas_driver.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using test::CanvasDriver;

class DrawingToolsTest : public QObject {
    Q_OBJECT
private slots:
    void nodeToolsStayActiveAndSnap() {
        CanvasDriver user;
        user.key(Qt::Key_P);
        user.click({103, 97});
        user.click({196, 102});
        user.key(Qt::Key_T);
        user.click({100, 200});
        user.key(Qt::Key_I);
        user.click({207, 213}, Qt::AltModifier);
        QCOMPARE(user.at("P1"), QPointF(100, 100));
        QCOMPARE(user.at("P2"), QPointF(200, 100));
        QCOMPARE(user.transition("T1").kind, TransitionKind::Exponential);
        QCOMPARE(user.transition("t1").kind, TransitionKind::Immediate);
        QCOMPARE(user.at("t1"), QPointF(207, 213));
        QCOMPARE(user.steps(), 4);
        user.click({100, 100});
        QCOMPARE(user.steps(), 4);
        user.key(Qt::Key_Escape);
        QVERIFY(user.window.action("tool.select").isChecked());
    }

    void timedToolFollowsTheSemantics() {
        Net net;
        net.properties.semantics = Semantics::Gtpn;
        CanvasDriver user(net);
        user.key(Qt::Key_T);
        user.click({100, 100});
        QCOMPARE(user.transition("T1").kind, TransitionKind::Deterministic);
    }

    void arcsCreateTheMissingNode() {
        CanvasDriver user;
        user.key(Qt::Key_P);
        user.click({100, 100});
        user.key(Qt::Key_A);
        user.drag({100, 100}, {200, 100});
        user.click({200, 100});
        user.click({300, 100});
        user.drag({300, 100}, {400, 100}, Qt::ControlModifier);
        QCOMPARE(user.steps(), 4);
        QCOMPARE(user.net().arcs.size(), 3U);
        QCOMPARE(user.net().arcs[1].from, ElementRef(user.transition("T1").id));
        QCOMPARE(user.net().arcs[1].to, ElementRef(user.place("P2").id));
        QCOMPARE(user.transition("t1").kind, TransitionKind::Immediate);
    }

    void shiftClickBendsAndRedrawingRaisesMultiplicity() {
        CanvasDriver user(test::squareQueue());
        user.key(Qt::Key_A);
        user.click(user.at("queue"));
        user.click({400, 200}, Qt::ShiftModifier);
        user.click(user.at("arrive"));
        QVERIFY((user.net().arcs[4].bends == std::vector<Point>{{400, 200}}));
        user.drag(user.at("free"), user.at("arrive"));
        QCOMPARE(user.net().arcs.size(), 5U);
        QCOMPARE(user.net().arcs[0].multiplicity, "2");
        QCOMPARE(user.steps(), 2);
    }

    void wrongTargetShowsBeforeTheDrop() {
        CanvasDriver user(test::squareQueue());
        user.key(Qt::Key_A);
        user.press(user.at("free"));
        user.move(user.at("queue"));
        QVERIFY(user.window.hint().contains("cannot join two places"));
        QCOMPARE(user.canvas().viewport()->cursor().shape(), Qt::ForbiddenCursor);
        user.release(user.at("queue"));
        QCOMPARE(user.steps(), 0);
    }

    void inhibitorsStartAtPlaces() {
        CanvasDriver user(test::squareQueue());
        user.key(Qt::Key_H);
        user.drag(user.at("arrive"), user.at("queue"));
        QCOMPARE(user.steps(), 0);
        user.drag(user.at("queue"), user.at("arrive"));
        QCOMPARE(user.net().arcs[4].kind, ArcKind::Inhibitor);
    }

    void escapeCancelsAnArcAndKeepsTheTool() {
        CanvasDriver user(test::squareQueue());
        user.key(Qt::Key_A);
        user.click(user.at("free"));
        user.key(Qt::Key_Escape);
        user.click({500, 200});
        QCOMPARE(user.steps(), 0);
        QVERIFY(user.window.action("tool.arc").isChecked());
    }

    void notesExistOnlyOnceWritten() {
        CanvasDriver user;
        user.key(Qt::Key_N);
        user.click({100, 100});
        user.key(Qt::Key_Escape);
        QCOMPARE(user.steps(), 0);
        user.click({100, 100});
        user.type("a pint");
        user.click({600, 300});
        QCOMPARE(user.net().notes[0].text, "a pint");
        QVERIFY(!user.editor());
        QCOMPARE(user.steps(), 1);
        user.key(Qt::Key_V);
        const QRectF note = user.canvas().drawing().notes()[0].rect;
        user.drag({note.right(), note.center().y()}, {400, 110});
        QCOMPARE(user.net().notes[0].width, 300.0);
    }

    void valuesAreEditedInPlace() {
        CanvasDriver user(test::squareQueue());
        user.doubleClick(user.at("arrive"));
        user.type("0,5");
        user.key(Qt::Key_Return);
        QCOMPARE(user.transition("arrive").rate, "0.5");
        user.doubleClick({200, 100});
        user.type("2");
        user.click({600, 300});
        QCOMPARE(user.net().arcs[0].multiplicity, "2");
        user.doubleClick(user.at("free"));
        user.type("7");
        user.key(Qt::Key_Escape);
        QCOMPARE(user.place("free").tokens, "K");
        QCOMPARE(user.steps(), 2);
    }

    void renamingRewritesExpressionsAndFiresNoShortcut() {
        CanvasDriver user(test::squareQueue());
        user.click(user.at("queue"));
        user.key(Qt::Key_F2);
        user.type("free");
        user.key(Qt::Key_Return);
        QVERIFY2(user.editor(), "a name that is taken keeps the field open");
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.type("waiting_phr");
        user.key(Qt::Key_Tab);
        user.type("2");
        user.key(Qt::Key_Return);
        QCOMPARE(user.transition("serve").rate, "mu * #waiting_phr");
        QCOMPARE(user.place("waiting_phr").tokens, "2");
        QVERIFY(user.window.action("tool.select").isChecked());
    }

    void aDigitBeginsTheValueOfTheSelection() {
        CanvasDriver user(test::squareQueue());
        user.click(user.at("arrive"));
        user.key(Qt::Key_1);
        user.type("2,5");
        user.key(Qt::Key_Return);
        QCOMPARE(user.transition("arrive").rate, "12.5");
    }

    void aQuickSecondClickStartsTheNextArc() {
        CanvasDriver user(test::squareQueue());
        user.key(Qt::Key_A);
        user.click(user.at("queue"));
        user.doubleClick({400, 300});
        user.click({500, 300});
        QCOMPARE(user.net().arcs.size(), 6U);
    }

    void plusAndMinusChangeTokens() {
        CanvasDriver user(test::squareQueue());
        user.click(user.at("free"));
        user.click(user.at("queue"), Qt::ShiftModifier);
        user.key(Qt::Key_Plus);
        user.key(Qt::Key_Plus);
        QCOMPARE(user.place("free").tokens, "K + 2");
        QCOMPARE(user.place("queue").tokens, "2");
        for (int i = 0; i < 3; ++i)
            user.key(Qt::Key_Minus);
        QCOMPARE(user.place("free").tokens, "K - 1");
        QCOMPARE(user.place("queue").tokens, "");
    }

    void aNetCanBeDrawnByKeyboardAlone() {
        CanvasDriver user;
        for (const Qt::Key key : {Qt::Key_P, Qt::Key_Return, Qt::Key_Plus, Qt::Key_T, Qt::Key_Return, Qt::Key_A,
                                  Qt::Key_Return, Qt::Key_Left, Qt::Key_Return})
            user.key(key);
        QCOMPARE(user.place("P1").tokens, "1");
        QCOMPARE(user.net().arcs.size(), 1U);
        QCOMPARE(user.net().arcs[0].to, ElementRef(user.place("P1").id));
    }
};

TANGIBLE_TEST(DrawingToolsTest)
#include "drawing_tools_test.moc"
