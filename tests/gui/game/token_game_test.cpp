#include "core/net/compile.h"
#include "gui/game/game_display.h"
#include "gui/game/trace_file.h"
#include "tests/gui/results/probes.h"
#include "tests/gui/support/user_input.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;
using namespace tangible::gui;
using namespace tangible::test;

class TokenGameTest : public QObject {
    Q_OBJECT
private slots:
    void aLongTimedPlayHasTheQueuesThroughput() {
        TokenGame game(compileNet(drawnQueue()).value(), 1);
        constexpr int firings = 60'000;
        for (int step = 0; step < firings; ++step)
            game.take(game.randomStep());
        QVERIFY(std::abs(firings / 2.0 / game.state().clock / queueThroughput(1, 2, 3) - 1) < 0.02);
    }

    void weightsCountWithinTheirSubclass() {
        const Net net = netOf("'places': [{'name': 'p', 'tokens': 1}, {'name': 'q', 'tokens': 1}], 'transitions': ["
                              "{'name': 'a', 'kind': 'immediate'}, {'name': 'b', 'kind': 'immediate', 'weight': 3},"
                              "{'name': 'c', 'kind': 'immediate', 'weight': 9}, {'name': 'd', 'kind': 'immediate'}],"
                              "'arcs': [{'from': 'p', 'to': 'a'}, {'from': 'p', 'to': 'b'}, {'from': 'q', 'to': 'c'},"
                              "{'from': 'q', 'to': 'd'}], 'priorities': [['a', '=', 'b'], ['c', '>', 'd']]");
        TokenGame game(compileNet(net).value(), 1);
        const Choices& choices = game.choices();
        QVERIFY(choices.vanishing);
        QVERIFY(choices.subclasses == 2);
        QVERIFY(choices.moves.size() == 3);
        QCOMPARE(choices.moves[0].probability.value(), 0.25);
        QCOMPARE(choices.moves[1].probability.value(), 0.75);
        QCOMPARE(choices.moves[2].probability.value(), 1.0);
        QCOMPARE(shownMarking(game, ToolTips::With).transitions.at(net.transitions[3].id).state,
                 TransitionState::BlockedByPriority);
        QCOMPARE(game.randomStep().state.clock, 0.0);
    }

    void clocksFollowTheirMemory() { // The job of length 2 is interrupted once, and then finished.
        for (const std::string memory : {"enabling", "age"}) {
            const Net net = netOf("'places': [{'name': 'down'}], 'transitions': [{'name': 'job', 'kind': "
                                  "'deterministic', 'delay': 2, 'memory': '" +
                                  memory +
                                  "'}, {'name': 'fail'}, "
                                  "{'name': 'mend'}], 'arcs': [{'from': 'fail', 'to': 'down'}, {'from': 'down', 'to': "
                                  "'mend'}, {'from': 'down', 'to': 'job', 'kind': 'inhibitor'}]");
            TokenGame game(compileNet(net).value(), 1);
            QCOMPARE(game.choices().moves[0].probability.value(), std::exp(-2.0));
            const auto fire = [&](const char* name) {
                game.take(game.stepBy(net.named(name).transition()).value());
                return game.state().clock;
            };
            const double failed = fire("fail");
            QVERIFY(failed > 0);
            QVERIFY(failed < 2);
            QCOMPARE(game.state().clocked->clocks.size(), memory == "age" ? 1U : 0U);
            const double mended = fire("mend");
            QCOMPARE(fire("job"), mended + 2 - (memory == "age" ? failed : 0));
        }
    }

    void tokensTravelAlongArcsThatDependOnTheMarking() {
        const Net net = netOf("'places': [{'name': 'p', 'tokens': 3}], 'transitions': [{'name': 't'}],"
                              "'arcs': [{'from': 'p', 'to': 't', 'multiplicity': '#p'}, {'from': 't', 'to': 'p'}]");
        TokenGame game(compileNet(net).value(), 1);
        game.take(game.randomStep());
        QCOMPARE(lastFiring(game, 1).leaving.at(net.places[0].id), 3);
        QCOMPARE(lastFiring(game, 1).arriving.at(net.places[0].id), 1);
    }

    void aTraceKeepsAnyNameAndItsTimes() {
        Net net = drawnQueue();
        net.transitions[0].name = "#a, `b`\n@ 2";
        TokenGame game(compileNet(net).value(), 7);
        for (int step = 0; step < 20; ++step)
            game.take(game.randomStep());
        TokenGame again(compileNet(net).value(), 8);
        QVERIFY(!again.follow(readTrace(again.net(), writeTrace(net, game.trace())).value()));
        QCOMPARE(again.position(), 20U);
        QVERIFY(again.state().clock == game.state().clock);
        QVERIFY(again.state().marking == game.state().marking);
    }

    void aFaultyTraceNamesItsLine() {
        const CompiledNet net = compileNet(drawnQueue()).value();
        QCOMPARE(readTrace(net, "arrive, arrive\r\nserve\r\n").value().size(), 3U);
        QVERIFY(readTrace(net, "# note\narrive\nleave").message().starts_with("Line 3 of the trace names 'leave'"));
        QVERIFY(readTrace(net, "arrive @ 2\nserve @ 1").message().starts_with("Line 2 of the trace has the time '1'"));
        TokenGame game(net, 1);
        const auto why = game.follow(readTrace(net, "arrive, serve, serve").value());
        QVERIFY(why.value().message.str().starts_with("The trace stops at firing 3. 'serve' cannot fire."));
    }
};

TANGIBLE_TEST(TokenGameTest)
#include "token_game_test.moc"
