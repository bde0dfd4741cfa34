#include "core/explore/ctl.h"
#include "core/formats/formats.h"
#include "core/logic/state_condition.h"
#include "tests/core/formats/format_samples.h"
#include "tests/core/support/random_sketch.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

namespace {

QString wordFor(std::optional<bool> value) {
    return !value ? "undefined" : *value ? "true" : "false";
}

QString answerInInitialMarking(const CompiledNet& net, const std::string& text) {
    const auto condition = parseStateCondition(net, text);
    return condition ? wordFor(condition->holds({net.initialMarking.data(), true, false}))
                     : QString::fromStdString(condition.message());
}

/// Compares the condition, state by state, with what the graph's edges say.
void compareWithGraph(const StateSpace& space, TransitionIndex t) {
    const CompiledNet& net = space.net();
    const auto condition = parseStateCondition(net, "enabled(" + net.transitions[t].name + ")");
    for (StateIndex state = 0; state < space.graph().size(); ++state) {
        Marking marking = space.graph().marking(state);
        for (PlaceIndex p = 0; p < marking.size(); ++p)
            if (!std::ranges::binary_search(condition->placesRead(), p))
                marking[p] += 7;
        QCOMPARE(wordFor(condition->holds({marking.data()})), wordFor(space.enables(state, t)));
    }
}

} // namespace

class StateConditionTest : public QObject {
    Q_OBJECT
private slots:
    void answers_data() { // By hand, in a tangible marking that is not dead.
        QTest::addColumn<QString>("expected");
        QTest::newRow("#a == 1") << "true";
        QTest::newRow("deadlock") << "false";
        QTest::newRow("deadlock || #a == 1") << "true";
        QTest::newRow("#a>0 && tangible") << "true";
        QTest::newRow("initial && !deadlock") << "true";
        QTest::newRow("#a > 0 -> deadlock") << "false";
        QTest::newRow("#b>0->deadlock") << "true";
        QTest::newRow("enabled(ab)") << "true";
        QTest::newRow("enabled(back)") << "false";
        QTest::newRow("enabled(back, `ab`)") << "true";
        QTest::newRow("#tangible == 2") << "true";
        QTest::newRow("1 / #b > 0") << "undefined";
        QTest::newRow("tangible && 1 / #b > 0") << "undefined";
        QTest::newRow("!(tangible && 1 / #b > 0)") << "undefined";
        QTest::newRow("enabled(back) && 1 / #b > 0") << "false";
        QTest::newRow("tangible || 1 / #b > 0") << "true";
    }

    void answers() {
        QFETCH(QString, expected);
        const CompiledNet net = test::compiled("a = 1; tangible = 2; ab: a -> b; back: b -> a");
        QCOMPARE(answerInInitialMarking(net, QTest::currentDataTag()), expected);
    }

    void wordsYieldToParameters() {
        const CompiledNet net = test::compiled("tangible := 0; deadlock := 1; a = 1; t: a -> a");
        QCOMPARE(answerInInitialMarking(net, "tangible"), "false");
        QCOMPARE(answerInInitialMarking(net, "#a == deadlock"), "true");
        QCOMPARE(answerInInitialMarking(net, "deadlock"), "false");
    }

    void faultsAreNamed() {
        const CompiledNet net = test::compiled("a = 1; t: a -> a");
        QVERIFY(answerInInitialMarking(net, "EF deadlock").contains("is not a formula"));
        QVERIFY(answerInInitialMarking(net, "deadlock || #b > 0").contains("no place 'b'"));
        QVERIFY(answerInInitialMarking(net, "1 / 0").contains("Its value is undefined"));
        QVERIFY(answerInInitialMarking(net, "").contains("empty"));
    }

    void saysWhatItReads() {
        const CompiledNet net = test::compiled("a = 1; b = 0; c = 0; t: a -> a; u: b -> c");
        QVERIFY(parseStateCondition(net, "enabled(t) || initial")->readsOnlyMarking());
        QVERIFY(!parseStateCondition(net, "#a > 0 && !tangible")->readsOnlyMarking());
        QVERIFY(!parseStateCondition(net, "deadlock")->readsOnlyMarking());
        QCOMPARE(parseStateCondition(net, "#c > 0 || enabled(t)")->placesRead(),
                 (std::vector{net.placeByName.at("a"), net.placeByName.at("c")}));
    }

    void enablingIsRefusedWhereFiringsTakeTime() {
        Net net = test::sketch("a = 1; t: a -> a");
        net.properties.semantics = Semantics::MTimed;
        const CompiledNet timed = test::compiled(net);
        QCOMPARE(parseStateCondition(timed, "!enabled(t)").error().status, Status::NotApplicable);
        QVERIFY(parseStateCondition(timed, "deadlock || #a > 1").ok());
    }

    void sumsOverCopiesAreWrittenOut() { // Four queues, all empty, and one server.
        const CompiledNet net = test::compiled(loadNet(test::sourcePath("resources/examples/polling.tnet"))->net);
        QCOMPARE(answerInInitialMarking(net, "!deadlock && sum(queue, #empty > 0 && #waiting == 0) == 4"), "true");
        QCOMPARE(answerInInitialMarking(net, "deadlock || copy(queue, 4, #next) == 1"), "true");
        QVERIFY(answerInInitialMarking(net, "tangible && sum(nowhere, #empty) > 0").contains("no instance"));
        QCOMPARE(parseCtl(net, "AG sum(queue, #empty) <= N")->formula.operands[0].text, "sum(queue, #empty) <= N");
        QCOMPARE(parseCtl(net, "EF sum(queue, #waiting) && N > 1")->warnings.size(), 1U);
    }

    void enablingAgreesWithTheExplorer() {
        std::mt19937 random(11);
        std::vector<std::string> sketches{"a = 1; b = 1; t: a -> c | priority=1; u: b -> c | priority=1; v: b -> a | "
                                          "priority=1; w: c -> b; t > u; u == v"};
        for (int round = 0; round < 100; ++round)
            sketches.push_back(test::randomSketch(
                random, {.transitions = 7, .immediatePercent = 40, .levels = 3, .conserving = true, .extras = true}));
        int compared = 0;
        for (const std::string& sketch : sketches) {
            const auto space = StateSpace::build(test::compiled(sketch), Job({.maxStates = 2000, .threads = 1}));
            for (TransitionIndex t = 0; space && t < (*space)->net().transitions.size(); ++t, ++compared)
                compareWithGraph(**space, t);
        }
        QVERIFY(compared > 300);
    }
};

TANGIBLE_TEST(StateConditionTest)
#include "state_condition_test.moc"
