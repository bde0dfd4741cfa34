#include "gui/game/game_session.h"
#include "gui/game/trace_file.h"
#include "tests/core/semantics/timed/timed_nets.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QTableView>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

class TimedGameTest : public QObject {
    Q_OBJECT
private slots:
    void philosophersStartTogether() {
        TestWindow ui;
        NetDocument& document = *ui.openFile(sourcePath("resources/examples/philosophers.tnet"));
        setParameter(document, "tau", "1");
        ui.trigger("mode.play");
        auto& moves = shown<QTableView>(ui.window(), "gameMoves");
        clickNode(ui, "think1");
        clickNode(ui, "think4");
        // Any two philosophers who are not neighbours: five pairs.
        QCOMPARE(columnTexts(moves, 2), QStringList(5, "0.2"));
        clickRow(moves, static_cast<int>(columnTexts(moves, 0).indexOf("dine2, dine4")));
        auto& inProgress = shown<QTableView>(ui.window(), "gameInProgress");
        QCOMPARE(columnTexts(inProgress, 0), QStringList({"dine2", "dine4"}));
        QCOMPARE(columnTexts(inProgress, 1), QStringList({"3", "3"}));
        const ShownMarking marking = document.decorations().marking().value();
        QCOMPARE(marking.transitions.at(document.net().named("dine2").transition()).tag, "3 left");
        QCOMPARE(marking.tokens.at(document.net().named("fork2").place()), 0);
        QVERIFY(!ui.action("game.adopt").isEnabled());
        QVERIFY(findShown(ui.window(), "timeline"));
        setParameter(document, "meal", "2.5");
        QCOMPARE(columnTexts(inProgress, 1), QStringList({"2.5", "2.5"}));
    }

    void aSavedPlayComesBack() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Net net = randomTimedNet(static_cast<Semantics>(1 + seed % 3), Trimmings::None, random).net;
            TokenGame game(compileNet(net).value(), seed);
            while (game.canMove() && (game.position() < 30 || game.choices().phase != TimedPhase::End))
                game.take(game.randomStep());
            TokenGame again(compileNet(net).value(), seed + 1);
            QVERIFY(!again.follow(readTrace(again.net(), writeTrace(net, game.trace())).value()));
            const GameState& reached = game.steps().at(again.position()).state;
            QCOMPARE(again.trace().size(), game.trace().size());
            QVERIFY(again.state().marking == reached.marking);
            QVERIFY(again.state().clock == reached.clock);
        }
    }

    void tooManyStartSetsCanStillBeDrawn() {
        TimedSketch crossbar(Semantics::Gtpn);
        crossbar.place("ready", 100);
        for (int i = 0; i < 12; ++i)
            crossbar.transition("t" + std::to_string(i), "1", {"ready"}, {}).combinations = true;
        TokenGame game(crossbar.compiled(), 1);
        QCOMPARE(game.choices().moves.size(), 1U);
        game.take(game.randomStep());
        QCOMPARE(game.state().marking.at(0), 0);
    }

    void aChangeOfSemanticsSaysWhatNoLongerFits() {
        TestWindow ui;
        NetDocument& document = ui.open(drawnQueue());
        document.edit("Semantics", [](Net& net) { net.properties.semantics = Semantics::DTimed; });
        QVERIFY(ui.notice("semantics").contains("the kind of 'arrive', 'serve'"));
        ui.pressNoticeButton("semantics", 0);
        QTRY_VERIFY(ui.notice("semantics").isEmpty());
        const CompiledNet adapted = compileNet(document.net()).value();
        QCOMPARE(adapted.transitions[1].delay.constant(), 0.5);
        QCOMPARE(adapted.transitions[1].servers, 1);
    }
};

TANGIBLE_TEST(TimedGameTest)
#include "timed_game_test.moc"
