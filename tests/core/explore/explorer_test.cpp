#include "core/explore/reachability_graph.h"
#include "core/net/firing.h"
#include "core/semantics/pumping.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cstring>
#include <set>

namespace tangible::test {

class ExplorerTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheTokenGame();
    void numberingDoesNotDependOnThreads();
    void fieldsWidenAsTokensMultiply();
    void liveness_data();
    void liveness();
    void growth_data();
    void growth();
    void limitsStopIt();
};

namespace {

/// `count` independent rings of three places, each with `tokens` tokens.
std::string rings(int count, int tokens) {
    std::string text = "K := " + std::to_string(tokens);
    for (int i = 0; i < count; ++i)
        text += QString("; a%1 = K; x%1: a%1 -> b%1; y%1: b%1 -> c%1; z%1: c%1 -> a%1").arg(i).toStdString();
    return text;
}

} // namespace

void ExplorerTest::agreesWithTheTokenGame() {
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round) {
        const auto net = compileNet(randomGspn(random));
        const auto graph = ReachabilityGraph::build(*net, Job());
        QVERIFY2(graph.ok(), graph.message().c_str());
        Enabler enabler(*net);
        std::set<Marking> markings;
        for (StateIndex state = 0; state < graph->size(); ++state) {
            const Marking marking = graph->marking(state);
            QVERIFY(markings.insert(marking).second);
            QVERIFY(!enabler.examine(marking.data()));
            QCOMPARE(graph->isVanishing(state), enabler.isVanishing());
            QCOMPARE(graph->edges(state).size(), enabler.enabled().size());
            for (std::size_t i = 0; i < enabler.enabled().size(); ++i)
                QCOMPARE(graph->marking(graph->edges(state)[i].target),
                         fired(*net, enabler.enabled()[i].transition, marking));
        }
        QVERIFY(!findPump(*net, 300));
    }
}

void ExplorerTest::numberingDoesNotDependOnThreads() { // A ring of 3 tokens has 10 markings and 18 edges.
    const CompiledNet net = compiled(rings(5, 3));
    const auto alone = ReachabilityGraph::build(net, Job({.threads = 1}));
    QCOMPARE(alone->counts().states(), 100'000U);
    QCOMPARE(alone->counts().edges, 5U * 18 * 10'000);
    for (const unsigned threads : {2U, 5U}) {
        const auto together = ReachabilityGraph::build(net, Job({.threads = threads}));
        QCOMPARE(together->size(), alone->size());
        QVERIFY(std::memcmp(together->states().state(0), alone->states().state(0), alone->states().bytes()) == 0);
        QVERIFY(std::memcmp(together->edges(0).data(), alone->edges(0).data(),
                            alone->counts().edges * sizeof(ReachabilityGraph::Edge)) == 0);
    }
}

void ExplorerTest::fieldsWidenAsTokensMultiply() { // Each of 40 firings multiplies the tokens by 1.5 and moves them on.
    std::string text = "p0 = 2";
    TokenCount tokens = 2;
    for (int i = 0; i < 40; ++i, tokens += tokens / 2)
        text += QString("; t%1: p%1*%3 -> p%2*%4").arg(i).arg(i + 1).arg(tokens).arg(tokens + tokens / 2).toStdString();
    const auto counts = countStates(compiled(text), Job());
    QCOMPARE(counts->states(), 41U);
    QCOMPARE(counts->placeBounds.back(), tokens);
    QCOMPARE(counts->deadlocks, 1U);
}

void ExplorerTest::liveness_data() { // By hand.
    QTest::addColumn<QString>("net");
    QTest::addColumn<bool>("live");
    QTest::addColumn<bool>("reversible");
    QTest::newRow("cycle") << "a = 1; x: a -> b; y: b -> a" << true << true;
    QTest::newRow("dead transition") << "a = 1; x: a -> a; y: b -> a" << false << true;
    QTest::newRow("live after a start") << "a = 2; x: a -> b; y: b*2 -> a b" << true << false;
    QTest::newRow("two fates") << "s = 1; l: s -> a; r: s -> b; x: a -> a; y: b -> b" << false << false;
    QTest::newRow("empty") << "" << false << true;
}

void ExplorerTest::liveness() {
    QFETCH(QString, net);
    const CompiledNet built = compiled(net.toStdString());
    const Recurrence recurrence = analyseRecurrence(*ReachabilityGraph::build(built, Job()), built.transitions.size());
    QTEST(recurrence.live, "live");
    QTEST(recurrence.reversible(), "reversible");
}

void ExplorerTest::growth_data() {
    QTest::addColumn<QString>("net");
    QTest::addColumn<int>("states"); // 0 if `pile` is unbounded.
    QTest::newRow("source") << "t: -> pile" << 0;
    QTest::newRow("immediate source") << "t: -> pile | weight=1" << 0;
    QTest::newRow("rate grows") << "pile = 1; t: -> pile | rate=2*#pile; u: pile -> | rate=1/#pile" << 0;
    QTest::newRow("far from the start") << "a = 3000; x: a -> b; t: b*3000 -> b*3000 pile" << 0;
    QTest::newRow("inhibited late") << "t: !pile*9000 -> pile" << 9001;
    QTest::newRow("capacity") << "pile = 0 | 9000; t: -> pile" << 9001;
    QTest::newRow("guard") << "t: -> pile | guard=#pile < 9000" << 9001;
    QTest::newRow("rate falls to zero") << "t: -> pile | rate=9000-#pile" << 9001;
    QTest::newRow("drained by priority") << "t: -> pile; u: pile*9000 -> | weight=1" << 9001;
    QTest::newRow("drained by a guard") << "t: -> pile; u: pile*#pile -> | weight=1, guard=#pile > 8999" << 9001;
}

void ExplorerTest::growth() {
    QFETCH(QString, net);
    QFETCH(int, states);
    const CompiledNet built = compiled(net.toStdString());
    const auto counts = countStates(built, Job({.maxStates = 1'000'000}));
    if (states > 0) {
        QVERIFY2(counts.ok(), counts.message().c_str());
        QCOMPARE(static_cast<int>(counts->states()), states);
        return;
    }
    for (const Diagnostic& error :
         {counts.error(), analyse(*built.source, "solve", {}, Job({.maxStates = 1'000'000})).error()}) {
        QCOMPARE(error.status, Status::Unbounded);
        QCOMPARE(built.source->nameOf(error.elements.at(0)), std::string("pile"));
    }
}

void ExplorerTest::limitsStopIt() {
    const CompiledNet net = compiled(rings(12, 3));
    QCOMPARE(countStates(net, Job({.maxStates = 1000})).error().status, Status::LimitReached);
    QCOMPARE(countStates(net, Job({.maxMemoryBytes = 8 << 20})).error().status, Status::LimitReached);
    QCOMPARE(countStates(net, Job({.timeoutSeconds = 0.01})).error().status, Status::LimitReached);
    std::stop_source stop;
    QCOMPARE(countStates(net, Job({}, stop.get_token(), [&](const Progress&) { stop.request_stop(); })).error().status,
             Status::Cancelled);
}

TANGIBLE_TEST(ExplorerTest)

} // namespace tangible::test

#include "explorer_test.moc"
