#include "gui/game/game_session.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

namespace {

struct PlayedNet {
    TestWindow ui;
    NetDocument& document;

    explicit PlayedNet(Net net = drawnQueue()) : document(ui.open(std::move(net))) { press(Qt::Key_F7); }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(ui.window().windowHandle(), key, modifiers);
    }
    [[nodiscard]] TokenCount tokens(const std::string& place) const {
        return document.decorations().marking().value().tokens.at(document.net().named(place).place());
    }
    [[nodiscard]] TransitionLook look(const std::string& transition) const {
        return document.decorations().marking().value().transitions.at(document.net().named(transition).transition());
    }
    QTableView& table(const QString& name) { return shown<QTableView>(ui.window(), name); }
};

} // namespace

class PlayingTest : public QObject {
    Q_OBJECT
private slots:
    void clicksFireAndTheModelStaysAsItIs() {
        PlayedNet play;
        QCOMPARE(play.look("arrive").state, TransitionState::Enabled);
        QVERIFY(play.look("serve").toolTip.contains("'queue'"));
        clickNode(play.ui, "serve");
        QVERIFY(play.ui.hint().startsWith("'serve' cannot fire."));
        clickNode(play.ui, "arrive");
        QCOMPARE(play.tokens("queue"), 1);
        // Rates 1 and 2 race.
        QCOMPARE(columnTexts(play.table("gameMoves"), 2), QStringList({"0.3333", "0.6667"}));
        clickRow(play.table("gameMoves"), 0);
        QCOMPARE(play.tokens("queue"), 2);
        play.press(Qt::Key_F6);
        QVERIFY(!play.document.decorations().marking());
        QCOMPARE(play.document.undoStack().count(), 0);
    }

    void movesThroughItsHistory() {
        PlayedNet play;
        for (const char* name : {"arrive", "arrive", "arrive", "serve"})
            clickNode(play.ui, name);
        play.press(Qt::Key_F8, Qt::ShiftModifier);
        QCOMPARE(play.tokens("queue"), 3);
        clickRow(play.table("gameHistory"), 1);
        QCOMPARE(play.tokens("queue"), 1);
        play.press(Qt::Key_F8, Qt::ControlModifier);
        QCOMPARE(play.tokens("queue"), 2);
        clickNode(play.ui, "serve");
        QCOMPARE(columnTexts(play.table("gameHistory"), 1).mid(1), QStringList({"arrive", "arrive", "serve"}));
        play.press(Qt::Key_F9, Qt::ShiftModifier);
        QCOMPARE(play.table("gameHistory").model()->rowCount(), 1);
    }

    void runsThroughVanishingMarkingsToADeadOne() {
        PlayedNet play(
            netOf("'places': [{'name': 'p', 'tokens': 30}, {'name': 'done'}],"
                  "'transitions': [{'name': 'now', 'kind': 'immediate'}, {'name': 'later'}],"
                  "'arcs': [{'from': 'p', 'to': 'now'}, {'from': 'now', 'to': 'done'}, {'from': 'p', 'to': 'later'}]"));
        QCOMPARE(play.look("later").state, TransitionState::BlockedByPriority);
        QTRY_VERIFY(shownText(play.ui.window(), "gameState").startsWith("Vanishing"));
        QTest::keyClick(&awaitShown(play.ui.window(), "gameSpeed"), Qt::Key_End);
        clickButton(play.ui.window(), "Run");
        QTRY_VERIFY(shownText(play.ui.window(), "gameState").startsWith("Dead"));
        QCOMPARE(play.tokens("done"), 30);
        QVERIFY(!play.ui.action("game.run").isChecked());
        QVERIFY(!play.ui.action("game.random").isEnabled());
    }

    void timedPlayHasAClockAndATimeline() {
        PlayedNet play;
        clickButton(play.ui.window(), "Timed Play");
        for (int step = 0; step < 5; ++step)
            play.press(Qt::Key_F8);
        const TokenGame& game = *GameSession::of(play.document).game();
        QVERIFY(game.state().clock > 0);
        QVERIFY(shownText(play.ui.window(), "gameState")
                    .startsWith("Clock: " + columnTexts(play.table("gameHistory"), 2).back()));
        QTest::mouseClick(&awaitShown(play.ui.window(), "timeline"), Qt::LeftButton, {}, {1, 1});
        QCOMPARE(game.position(), 1U);
    }

    void takesAMarkingAsTheInitialOne() {
        PlayedNet play;
        clickNode(play.ui, "arrive");
        play.ui.trigger("game.adopt");
        QCOMPARE(play.document.net().places[0].tokens, "2");
        QCOMPARE(play.document.net().places[1].tokens, "1");
        QCOMPARE(play.table("gameHistory").model()->rowCount(), 1);
        play.document.undoStack().undo();
        QCOMPARE(play.document.net().places[0].tokens, "K");
        QCOMPARE(play.tokens("free"), 3);
    }

    void followsEditsAndErrors() {
        PlayedNet play;
        clickNode(play.ui, "arrive");
        setParameter(play.document, "mu", "3");
        QCOMPARE(columnTexts(play.table("gameMoves"), 2), QStringList({"0.25", "0.75"}));
        setParameter(play.document, "mu", "1 +");
        QVERIFY(!play.document.decorations().marking());
        clickButton(play.ui.window(), "Edit the Net");
        QCOMPARE(play.document.mode(), Mode::Edit);
    }

    void savesAndLoadsATrace() {
        const QTemporaryDir folder;
        PlayedNet play;
        clickNode(play.ui, "arrive");
        clickNode(play.ui, "arrive");
        play.ui.trigger("game.save");
        chooseFile(play.ui.window(), folder.filePath("two"));
        play.ui.trigger("game.reset");
        play.ui.trigger("game.load");
        chooseFile(play.ui.window(), folder.filePath("two.trace"));
        QCOMPARE(play.tokens("queue"), 2);

        setParameter(play.document, "K", "1");
        play.ui.trigger("game.load");
        chooseFile(play.ui.window(), folder.filePath("two.trace"));
        QVERIFY(play.ui.notice("game").startsWith("The trace stops at firing 2."));
        QCOMPARE(play.tokens("queue"), 0);
    }
};

TANGIBLE_TEST(PlayingTest)
#include "playing_test.moc"
