#include "core/analysis/analysis.h"
#include "core/simulation/simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

class SplittingTest : public QObject {
    Q_OBJECT
    static Result<Simulation> split(const CompiledNet& net, unsigned threads = 0) {
        return simulateSteadyState(net, {.confidence = 0.999, .precision = 0.3, .rare = true},
                                   Job({.threads = threads}));
    }
    static std::string measure(const std::string& value) { return "{'name': 'm', 'value': '" + value + "'}"; }

private slots:
    void rareFiguresAreFound_data() {
        QTest::addColumn<std::string>("net");
        QTest::addColumn<double>("exact");
        const auto row = [](const char* name, const std::string& net, const std::string& value, double exact) {
            QTest::newRow(name) << net + ", 'measures': [" + measure(value) + "]" << exact;
        };
        const std::string arcs = "'arcs': [{'from': 'a', 'to': 'q'}, {'from': 'q', 'to': 's'}]";
        const std::string queue =
            "'places': [{'name': 'q'}], 'transitions': [{'name': 'a'}, {'name': 's', 'rate': 2}], " + arcs;
        row("the tail of M/M/1", queue, "P{#q >= 60}", 0x1p-60);
        row("a cost", queue, "E{-5 * max(#q - 30, 0)}", -5 * 0x1p-30);
        row("a complement", queue, "1 - P{#q < 25}", 0x1p-25);
        row("independent units", // Each is down for 1e-6 / (1 + 1e-6) of the time.
            "'places': [{'name': 'q'}], 'transitions': [{'name': 'a', 'rate': '1e-6 * (3 - #q)'}, "
            "{'name': 's', 'servers': 'infinite'}], " +
                arcs,
            "P{#q == 3}", 0.999997e-18);
        row("arrivals that are dropped", // M/M/1/29 is full for 2^-30 / (1 - 2^-30) of the time.
            "'places': [{'name': 'q'}, {'name': 'door'}], 'transitions': [{'name': 'a'}, {'name': 's', 'rate': 2}, "
            "{'name': 'in', 'kind': 'immediate', 'guard': '#q < 29'}, {'name': 'drop', 'kind': 'immediate', 'guard': "
            "'#q >= 29'}], 'arcs': [{'from': 'a', 'to': 'door'}, {'from': 'door', 'to': 'in'}, {'from': 'door', 'to': "
            "'drop'}, {'from': 'in', 'to': 'q'}, {'from': 'q', 'to': 's'}]",
            "X{drop} / X{a}", 0x1p-30);
        row("the second of two queues", // A product form.
            "'places': [{'name': 'q'}, {'name': 'r'}], 'transitions': [{'name': 'a'}, {'name': 's', 'rate': 3}, "
            "{'name': 't', 'rate': 4}], 'arcs': [{'from': 'a', 'to': 'q'}, {'from': 'q', 'to': 's'}, {'from': 's', "
            "'to': 'r'}, {'from': 'r', 'to': 't'}]",
            "P{#r >= 15}", 0x1p-30);
        std::string places;
        std::string transitions;
        std::string more;
        for (const std::string name : {"b", "c", "d", "e", "f", "g", "h", "i", "j", "k"}) {
            places += ", {'name': '" + name + "'}";
            transitions += ", {'name': 'to_" + name + "', 'rate': 0.1}, {'name': 'from_" + name + "', 'rate': 0.15}";
            more += ", {'from': 'to_" + name + "', 'to': '" + name + "'}, {'from': '" + name + "', 'to': 'from_" +
                    name + "'}";
        }
        row("among too many markings to sketch",
            "'places': [{'name': 'q'}" + places + "], 'transitions': [{'name': 'a'}, {'name': 's', 'rate': 4}" +
                transitions + "], 'arcs': [{'from': 'a', 'to': 'q'}, {'from': 'q', 'to': 's'}" + more + "]",
            "P{#q >= 15}", 0x1p-30);
    }

    void rareFiguresAreFound() {
        QFETCH(std::string, net);
        QFETCH(double, exact);
        const auto found = split(test::delayNet(net));
        QVERIFY2(found.ok(), found.message().c_str());
        QVERIFY(found->finished);
        QCOMPARE_LE(found->estimates[0].measures[0].value().low, exact);
        QCOMPARE_GE(found->estimates[0].measures[0].value().high, exact);
    }

    void fixedDelaysAgreeWithTheExactSolution() {
        const CompiledNet net =
            test::queueNet(0.5, "'kind': 'deterministic', 'delay': 1", 15, measure("P{#queue == 15}"));
        const double exact =
            runAnalysis("solve", {.net = net.source})->values.find(QuantityKind::Measure, "m")->value.value();
        const Interval found = split(net)->estimates[0].measures[0].value();
        QCOMPARE_LE(found.low, exact);
        QCOMPARE_GE(found.high, exact);
    }

    void aRareLongOutageIsWeighed() { // Full for 0.5^11 / (1 - 0.5^11) of the time when up, and down for 1 / 721 of it.
        const auto found = split(test::delayCase("simulation/study-stiff.tnet"));
        const double exact = (720.0 / 2047 + 1) / 721;
        QCOMPARE_LE(found->estimates[0].measures[0].value().low, exact);
        QCOMPARE_GE(found->estimates[0].measures[0].value().high, exact);
    }

    void aCommonTermDoesNotHoldUpARareOne() { // The mean, 1, is also the commonest number of tokens.
        const CompiledNet net =
            test::queueNet(0.5, "'rate': 1", 20, measure("P{#queue == 20}") + ", {'name': 'L', 'value': 'E{#queue}'}");
        const auto found = simulateSteadyState(net, {.precision = 1e-3, .maxFirings = 3'000'000, .rare = true}, Job());
        QVERIFY(found->estimates[0].withheld.empty());
    }

    void threadsChangeNothing() {
        const CompiledNet net = test::queueNet(0.5, "'rate': 1", 20, measure("P{#queue == 20}"));
        QCOMPARE(split(net, 1)->estimates[0].measures[0]->mean, split(net, 3)->estimates[0].measures[0]->mean);
    }

    void itSaysWhereItDoesNotApply() {
        const std::string full = measure("P{#queue == 20}");
        QCOMPARE(split(test::queueNet(0.5, "'rate': 1", 20)).error().status, Status::NotApplicable);
        const auto heavy = split(test::queueNet(
            0.5, "'kind': 'general', 'distribution': {'type': 'lognormal', 'mu': 0, 'sigma': 1}", 20, full));
        QVERIFY(heavy.message().find("'serve'") != std::string::npos);
        QVERIFY(split(test::queueNet(0.5, "'rate': 0", 20, full)).message().find("deadlock") != std::string::npos);
        QVERIFY(split(test::queueNet(0.5, "'rate': 1", 60, measure("P{#queue < 60}"))).message().find("digits") !=
                std::string::npos);
        const Request atATime{.net = test::queueNet(0.5, "'rate': 1", 20, full).source,
                              .options = {{"rare", {}}, {"time", {"1"}}}};
        QCOMPARE(runAnalysis("simulate", atATime).error().status, Status::NotApplicable);
    }
};

TANGIBLE_TEST(SplittingTest)
#include "splitting_test.moc"
