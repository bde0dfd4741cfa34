// Expected values are closed forms and counts by hand.
#include "core/analysis/bounds/bounds_findings.h"
#include "core/formats/formats.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;
using test::isClose;
using test::numberAt;

namespace {

Bounds boundsOf(std::string_view sketch) {
    return *computeBounds(test::compiled(sketch));
}

Bounds boundsOfCase(const std::string& name, const Overrides& overrides = {}) {
    return *computeBounds(*compileNet(loadNet(test::sourcePath("tests/cases/bounds/" + name))->net, overrides));
}

bool isInterval(const ProvedRange& interval, double low, double high) {
    return isClose(interval.low, low) && isClose(interval.high, high);
}

/// One letter for each buffer: stable, unstable or unknown.
std::string fatesOf(const Bounds& bounds) {
    std::string fates;
    for (const BufferFate& fate : bounds.buffers)
        fates += !fate.stable ? '?' : *fate.stable ? 's' : 'u';
    return fates;
}

bool says(const Bounds& bounds, const std::string& words) {
    return describe(bounds.notes).find(words) != std::string::npos;
}

} // namespace

class BoundsTest : public QObject {
    Q_OBJECT
private slots:
    void aCyclicQueueIsItsOwnNetwork() { // M/M/1/3 at half load: 14/15 of the arrivals get in.
        const Bounds bounds = boundsOf("free = 3; arrive: free -> queue; serve: queue -> free | rate=2");
        QVERIFY(isClose(bounds.byMethod.at(BoundMethod::LinearProgram)[0].high, 1));
        QVERIFY(isInterval(bounds.throughput[0].interval, 1 / 1.5, 14.0 / 15));
        QCOMPARE(bounds.throughput[0].upperBy, BoundMethod::QueueingNetworks);
        QCOMPARE(bounds.bottleneck->transitions, std::vector<TransitionIndex>{0});
        QCOMPARE(bounds.placeBounds, (std::vector<double>{3, 3}));
        QVERIFY(isInterval(bounds.meanTokens[1], 1.0 / 3, 3 - 2.0 / 3));
        QVERIFY(isInterval(bounds.meanStay[1], 0.5, 3.5));
        // A round takes 1.5, so two tokens are enough for one firing in each unit of time.
        QCOMPARE(bounds.sizing->tokens, (Marking{2, 0}));
    }

    void aTrapClosesTheGap() { // One token, and each round takes one delay of 1 whichever branch is chosen.
        const Bounds bounds = boundsOfCase("crossed-branches.tnet");
        QVERIFY(isClose(bounds.byMethod.at(BoundMethod::LinearProgram)[4].high, 2));
        QVERIFY(isClose(bounds.byMethod.at(BoundMethod::Traps)[4].high, 1));
        QVERIFY(isClose(bounds.byMethod.at(BoundMethod::Circuits)[4].high, 1));
        QVERIFY(isInterval(bounds.throughput[4].interval, 1, 1));
    }

    void aSpareTokenServesNobody() { // Three tokens taken in pairs keep one server busy, not one and a half.
        const Bounds bounds = boundsOf("p = 3; t: p*2 -> q*2 | servers=infinite; u: q*2 -> p*2 | weight=1");
        QVERIFY(isClose(bounds.byMethod.at(BoundMethod::LinearProgram)[0].high, 1.5));
        QVERIFY(isInterval(bounds.throughput[0].interval, 1, 1));
        QCOMPARE(bounds.enablingBounds, (std::vector<double>{1, 1}));
    }

    void racersShareTheirTokens() {
        const Bounds bounds = boundsOf("p = 1; a: p -> q; b: p -> q | rate=3; back: q -> p | rate=4");
        QCOMPARE(*bounds.visitRatios, (std::vector<double>{1, 3, 4}));
        QVERIFY(isInterval(bounds.throughput[2].interval, 2, 2));
    }

    void missingBoundsSayWhy() {
        const Bounds locks = boundsOfCase("two-locks.tnet");
        QVERIFY(says(locks, "deadlock is reachable"));
        QVERIFY(locks.notes[0].trace->size() == 3);
        QVERIFY(says(boundsOfCase("faster-crew.tnet"), "'repair' depends on the marking"));
        QVERIFY(says(boundsOfCase("shared-processor.tnet"), "ratios"));
        QVERIFY(says(boundsOf("p = 1; t: p -> p*2 | servers=infinite"), "no upper bound"));
        QVERIFY(says(boundsOf("p = 1; t: p -> q"), "cannot go on firing"));
    }

    void theStateEquationCanRuleOutADeadlock() {
        const auto lower = [](const std::string& tokens) {
            const CompiledNet net =
                test::compiled("p = " + tokens + "; lock = 1; t: p*2 lock -> q*2; u: q*2 -> r*2 lock; v: r*3 -> p*3");
            return computeBounds(net, {}, Job(Limits{.maxStates = 1}))->throughput[0].interval.low;
        };
        QVERIFY(isClose(lower("1000000"), 3.0 / 8));
        QCOMPARE(lower("3"), 0.0); // It stops with one token in p and two in r.
    }

    void aRateThatVariesIsTakenAtItsGreatest() {
        const Bounds bounds = boundsOf("p = 3; t: p -> q | rate=1 + #p; u: q -> p | weight=1");
        QVERIFY(isInterval(bounds.throughput[0].interval, 0, 4));
    }

    void awkwardNets() {
        QVERIFY(computeBounds(*compileNet(Net())).ok());
        const Bounds off = boundsOf("p = 2; idle = 5; t: p -> q | rate=0");
        QCOMPARE(off.throughput[0].upperBy, BoundMethod::SwitchedOff);
        QVERIFY(isInterval(off.meanTokens[1], 5, 5));
        const Bounds timeless = boundsOf("p = 1; t: p -> q | weight=1; u: q -> p | weight=1");
        QVERIFY(!timeless.throughput[0].lowerBy);
        QVERIFY(!timeless.throughput[0].upperBy);
        QCOMPARE(boundsOf("t: p -> q; u: q -> p").throughput[0].interval.high, 0.0);
        const Bounds stiff =
            boundsOf("p = 1; a: p -> q | weight=1e-12; b: p -> r | weight=1; c: q -> p | rate=1e-12; d: r -> p");
        QVERIFY(isInterval(stiff.throughput[3].interval, 0.5, 0.5));
        // While a token spends 1e-20 of its time in q, nothing tells that from 0 by subtraction.
        const Bounds brief = boundsOf("p = 1; r = 1; t: p -> q s; u: q -> w | rate=1e20; v: w s r -> p r | weight=1");
        QVERIFY(brief.meanTokens[3].high >= 1e-20);
        const Bounds many = boundsOf("p = 2000000000; t: p -> q | servers=infinite; u: q -> p | servers=infinite");
        QVERIFY(isInterval(many.throughput[0].interval, 1e9, 1e9));
    }

    void buffers_data() {
        QTest::addColumn<QString>("sketch");
        QTest::addColumn<QString>("fates");
        QTest::addColumn<double>("last");
        QTest::newRow("M/M/1, light") << "a: -> q; s: q -> | rate=2"
                                      << "s" << 1.0;
        QTest::newRow("M/M/1, critical") << "a: -> q; s: q ->"
                                         << "u" << 1.0;
        QTest::newRow("M/M/2, overloaded") << "a: -> q | rate=3; s: q -> | servers=2"
                                           << "u" << 2.0;
        QTest::newRow("the slowest is two steps up") << "a: -> q; b: q -> r | rate=5; c: r -> | rate=3"
                                                     << "ss" << 1.0;
        QTest::newRow("two sources") << "a: -> q; b: -> r | rate=2; c: q r -> | rate=3"
                                     << "su" << 1.0;
        const QString joiner = "; z = 1; j: z q r -> z | rate=9";
        QTest::newRow("independent sources") << "x = 1; y = 1; a: x -> x q; b: y -> y r" + joiner << "uu" << 1.0;
        QTest::newRow("fork and join") << "x = 1; y = 1; a: x -> x q m; b: y m -> y r | rate=2" + joiner << "sss"
                                       << 1.0;
        QTest::newRow("two branches of a choice") << "x = 1; a: x -> x q; b: x -> x r" + joiner << "uu" << 1.0;
        // Half of the source's 2 firings send a token, and the consumer takes two at a time.
        QTest::newRow("batches") << "x = 1; y = 1; a: x -> x q; b: x -> x; c: y q*2 -> y | rate=3"
                                 << "s" << 0.5;
    }

    void buffers() {
        QFETCH(QString, sketch);
        QFETCH(QString, fates);
        QFETCH(double, last);
        const Bounds bounds = boundsOf(sketch.toStdString());
        QCOMPARE(QString::fromStdString(fatesOf(bounds)), fates);
        QVERIFY(isInterval(bounds.throughput.back().interval, last, last));
    }

    void theWaitingPlaceTakesTheRestOfTheTime() {
        const Bounds bounds = boundsOf("x = 1; y = 1; a: x -> x q; b: y q -> z | rate=5; c: z -> y | rate=4");
        QVERIFY(isInterval(bounds.meanTokens[1], 0.75, 0.75));
        QVERIFY(isInterval(bounds.meanTokens[3], 0.25, 0.25));
    }

    void theKanbanLineCanSpareTickets() { // At a cycle time of 2.5, stages of 2, 5 and 3 need 1, 2 and 2 parts.
        const Bounds bounds = boundsOfCase("kanban-line.tnet");
        QCOMPARE(Marking(bounds.sizing->tokens.begin(), bounds.sizing->tokens.begin() + 6),
                 (Marking{1, 1, 2, 2, 2, 2}));
        QCOMPARE(bounds.sizing->deadlockFree, true);
        const Bounds locks = boundsOfCase("two-locks.tnet", {.parameters = {{"copies", "2"}}});
        QCOMPARE(locks.sizing->deadlockFree, false);
    }

    void theGraphAlgorithmsAgreeWithTheLinearPrograms() {
        // A place that two transitions only test makes it no marked graph, and with so many tokens changes no bound.
        std::mt19937 random(9);
        for (unsigned round = 0; round < 5; ++round) {
            constexpr unsigned count = 25;
            std::vector<std::string> inputs(count);
            std::vector<std::string> outputs(count);
            std::string places;
            for (unsigned edge = 0; edge < 3 * count; ++edge) {
                const auto from = static_cast<unsigned>(edge < count ? edge : random() % count);
                const auto to = static_cast<unsigned>(edge < count ? (edge + 1) % count : random() % count);
                const std::string name = "p" + std::to_string(edge);
                places += name + " = " + std::to_string(random() % 3 + (to <= from ? 1 : 0)) + "; ";
                outputs[from] += " " + name;
                inputs[to] += " " + name;
            }
            std::string plain = places + "spare = 0";
            std::string tested = places + "spare = 1000";
            for (unsigned t = 0; t < count; ++t) {
                const std::string keys = " | servers=infinite, rate=1/" + std::to_string(1 + random() % 50);
                const std::string head = "; t" + std::to_string(t) + ":" + inputs[t];
                const std::string spare = t < 2 ? " spare" : "";
                plain += head + " ->" + outputs[t] + keys;
                tested += head + spare + " ->" + outputs[t] + spare + keys;
            }
            const Job job(Limits{.maxStates = 10, .threads = 1});
            const BoundsOptions options{.effort = {10, 1'000'000'000}, .sizing = false};
            const Bounds byGraph = *computeBounds(test::compiled(plain), options, job);
            Bounds byProgram = *computeBounds(test::compiled(tested), options, job);
            QVERIFY(isClose(byGraph.byMethod.at(BoundMethod::LinearProgram)[0].high,
                            byProgram.byMethod.at(BoundMethod::LinearProgram)[0].high));
            byProgram.placeBounds.back() = 0;
            QCOMPARE(byGraph.placeBounds, byProgram.placeBounds);
            QCOMPARE(byGraph.enablingBounds, byProgram.enablingBounds);
        }
    }

    void aCancelledJobGivesNoFigures() {
        std::stop_source stop;
        stop.request_stop();
        const auto bounds = computeBounds(test::compiled("p = 1; t: p -> q; u: q -> p"), {}, Job({}, stop.get_token()));
        QCOMPARE(bounds.error().status, Status::Cancelled);
    }

    void aSweepPutsABandRoundTheExactCurve() {
        const Net net =
            test::sketch("K := 1; free = K; arrive: free -> queue; serve: queue -> free; cycle ~ 1 / X{serve}");
        const auto swept = test::analyse(
            net, "sweep", {{"vary", {"K=1:8"}}, {"with", {"bounds"}}, {"show", {"cycle"}}, {"exact", {"5"}}},
            Job(Limits{.threads = 4}));
        QVERIFY2(swept.ok(), swept.message().c_str());
        for (const Sample& sample : swept->charts.at(0).series.at(0).samples) { // At load 1 the cycle is 1 + 1/K.
            QVERIFY(isClose(*sample.low, 1 + 1 / sample.x));
            QVERIFY(isClose(*sample.high, 2));
            QCOMPARE(sample.y.has_value(), sample.x < 5);
        }
        QVERIFY(isClose(numberAt(*swept, "rows.2.throughput.serve.exact"), 0.75));
    }

    void aSweepSaysWhyABoundIsMissing() {
        const Net net = loadNet(test::sourcePath("tests/cases/bounds/two-locks.tnet"))->net;
        const auto swept = test::analyse(net, "sweep", {{"vary", {"copies=1,2"}}, {"with", {"bounds"}}});
        QCOMPARE(describe(swept->warnings), "At copies = 1: There is no lower bound. A deadlock is reachable.");
    }

    void placeBoundsSurviveTooManySemiflows() { // 2^18 circuits, each with one token.
        std::string text = "a0 = 1; b0 = 1";
        for (int i = 0; i < 18; ++i) {
            const std::string here = std::to_string(i);
            const std::string next = std::to_string((i + 1) % 18);
            text += "; t" + here + ": a" + here + " b" + here + " -> a" + next + " b" + next;
        }
        const auto found = test::analyse(test::sketch(text), "structure", {{"only", {"place_bounds"}}});
        QVERIFY(found->warnings.empty());
        QCOMPARE(numberAt(*found, "place_bounds.b17"), 1.0);
    }
};

TANGIBLE_TEST(BoundsTest)
#include "bounds_test.moc"
