#include "core/analysis/analysis.h"
#include "core/analysis/behaviour/behaviour_findings.h"
#include "core/net/firing.h"
#include "core/output/graph_export.h"
#include "core/support/files.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace tangible;

namespace {

QString reportedBy(const char* analysis, const Net& net, const Options& options, const QStringList& keys) {
    const auto findings = runAnalysis(analysis, {.net = std::make_shared<const Net>(net), .options = options});
    if (!findings)
        return QString::fromStdString(findings.message());
    const QJsonObject all = QJsonDocument::fromJson(QByteArray::fromStdString(findings->data.toJson())).object();
    QJsonArray values;
    for (const QString& key : keys)
        values.append(all[key]);
    return QString(QJsonDocument(values).toJson(QJsonDocument::Compact)).remove('"');
}

/// One token goes from idle to busy at rate 2, through a vanishing marking, and back at rate 3.
Net workCycle() {
    Net net = test::sketch("idle = 1; go: idle -> ready; start: ready -> busy | priority=1; end: busy -> idle");
    net.transitions[0].rate = "2";
    net.transitions[2].rate = "3";
    return net;
}

} // namespace

// All expected values are worked out by hand, unless a source is given.
class BehaviourTest : public QObject {
    Q_OBJECT
private slots:
    void theSpoolersDeadlocksReplay() { // Five, by Ajmone Marsan et al. 1995, section 10.3.
        const CompiledNet net = test::compiledCase("studies/spooler.tnet");
        const Findings findings = behaviourFindings(**StateSpace::build(net));
        const Table& dead = *std::ranges::find(findings.tables, "dead_markings", &Table::id);
        QCOMPARE(dead.rows.size(), 5U);
        for (const Row& row : dead.rows) {
            Marking marking = net.initialMarking;
            for (const std::string& name : traceNames(net, row.pointer.trace.value())) {
                QVERIFY(whyNotEnabled(net, net.transitionByName.at(name), marking).empty());
                marking = fired(net, net.transitionByName.at(name), marking);
            }
            QCOMPARE(marking, row.pointer.marking.value());
        }
    }

    void livenessAndHomeStates() {
        const Net net = test::sketch("a = 1; spin: a -> a; leave: a -> b; go: b -> c; back: c -> b; never: d -> a");
        QCOMPARE(reportedBy("states", net, {}, {"liveness", "dead_transitions", "home_states", "reversible"}),
                 "[{back:live,go:live,leave:transient,never:dead,spin:repeatable},[never],2,false]");
        QCOMPARE(
            reportedBy("states", test::sketch("a = 1; l: a -> b; r: a -> c"), {}, {"home_states", "dead_markings"}),
            "[0,[{marking:{b:1},trace:[l]},{marking:{c:1},trace:[r]}]]");
    }

    void effectiveConflictsNeedNotBeSymmetric() {
        const Net net = test::sketch("a = 1; b = 1; look: a b -> a c; take: a -> d");
        QCOMPARE(reportedBy("states", net, {{"conflicts", {}}}, {"effective_conflicts"}), "[[[take,look]]]");
    }

    void coverabilityIsBuiltOnlyWhereValid() {
        const Options options{{"coverability", {}}};
        QCOMPARE(reportedBy("states",
                            test::sketch("a = 1; make: a !b -> a c; stop: a -> b; use: b c*3 -> b; no: b*2 ->"),
                            options, {"bounded", "place_bounds", "dead_transitions", "pump"}),
                 "[false,{a:1,b:1,c:null},[no],[make]]");
        QCOMPARE(reportedBy("states", test::sketch("make: -> a; use: a*3 -> | priority=1"), options,
                            {"bounded", "place_bounds"}),
                 "[true,{a:3}]");
        QVERIFY(reportedBy("states", test::sketch("make: -> a; wait: !a -> b"), options, {}).contains("not valid"));
    }

    void markingsCarryTheirProbabilities() {
        const Table table = *probabilityTable(*StateSpace::build(test::compiled(workCycle())));
        QCOMPARE(table.rowCount(), 3U);
        QCOMPARE(std::get<double>(table.row(0).cells[2]), 0.6);
        QCOMPARE(std::get<double>(table.row(1).cells[2]), 0);
        QCOMPARE(std::get<double>(table.row(2).cells[2]), 0.4);
    }

    void aProbabilityTooSmallForADoubleIsOnlyBounded() {
        // Each place in the queue is 1e-100 times as likely as the one before.
        const Net queue = test::sketch("room = 5; in: room -> queue | rate=1e-100; out: queue -> room");
        const Table table = *probabilityTable(*StateSpace::build(test::compiled(queue)));
        const Row second = table.row(2);
        QVERIFY(*second.measuredAt(2)->low <= 1e-200);
        QVERIFY(*second.measuredAt(2)->high >= 1e-200);
        QCOMPARE(std::get<double>(second.cells[2]) * 1e200, 1.0);
        QVERIFY(table.row(5).measuredAt(2)->isOnlyBelow());
    }

    void graphsAreExported() {
        const QTemporaryDir folder;
        const auto path = [&](const char* name) { return std::filesystem::path(folder.filePath(name).toStdString()); };
        const auto text = [&](const char* name) { return *readFile(path(name), 10'000); };
        Net net = workCycle();
        net.places[0].name = "id\"le\\";
        const CompiledNet compiled = test::compiled(net);
        QCOMPARE(saveGraph(compiled, path("g.tra"), {})->size(), 3U);
        QCOMPARE(text("g.tra"), "2 2\n0 1 2\n1 0 3\n");
        QCOMPARE(text("g.sta"), "(id_le_,ready,busy)\n0:(1,0,0)\n1:(0,0,1)\n");
        QCOMPARE(text("g.lab"), "0=\"init\" 1=\"deadlock\"\n0: 0\n");
        QVERIFY(saveGraph(compiled, path("g.mtx"), {}).ok());
        QVERIFY(text("g.mtx").starts_with("%%MatrixMarket matrix coordinate real general\n"));
        QVERIFY(text("g.mtx").ends_with("\n2 2 4\n1 1 -2\n1 2 2\n2 1 3\n2 2 -3\n"));
        QVERIFY(saveGraph(compiled, path("g.dot"), GraphKind::Tangible).ok());
        QVERIFY(text("g.dot").find("s0 -> s1 [label=\"go, start\"]") != std::string::npos);
        QVERIFY(text("g.dot").find("label=\"id\\\"le\\\\\"") != std::string::npos);
        QVERIFY(saveGraph(compiled, path("g.tra"), GraphKind::Reachability).ok());
        QCOMPARE(text("g.tra"), "3 3 3\n0 0 1 1 go\n1 0 2 1 start\n2 0 0 1 end\n");
    }

    void structureComputesWhatIsAsked() {
        const Net net = test::sketch("a = 1; t: a -> b c; u: b c -> a");
        QCOMPARE(reportedBy("structure", net, {{"only", {"incidence,relations"}}},
                            {"incidence", "causal_connection", "siphons"}),
                 "[{a:{t:-1,u:1},b:{t:1,u:-1},c:{t:1,u:-1}},[[t,u],[u,t]],null]");
        QCOMPARE(reportedBy("structure", net, {{"only", {"traps"}}, {"max-results", {"1"}}}, {"incomplete"}),
                 "[[traps]]");
        QCOMPARE(reportedBy("structure", net, {{"only", {"traps"}}, {"max-results", {"2"}}}, {"incomplete"}), "[[]]");
        QVERIFY(reportedBy("structure", net, {{"only", {"siphon"}}}, {}).contains("'siphon'"));
    }

    void solveChecksUnfinishedPriorities() {
        const std::string cycle = "a = 1; u: a -> c | priority=1; t: b c -> x | priority=1; g: b -> y | priority=1; t "
                                  "> g; back: x -> a; loop: c -> a;";
        QCOMPARE(reportedBy("solve", test::sketch(cycle), {}, {"tangible"}), "[1]");
        QVERIFY(reportedBy("solve", test::sketch(cycle + "b = 1"), {}, {}).contains("'u' or 'g'"));
    }
};

TANGIBLE_TEST(BehaviourTest)
#include "behaviour_test.moc"
