#include "core/simulation/simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

/// All on M/M/1 at load 1/2, where P(n) = 2^-(n + 1), the mean is 1 and the throughput 1/2.
class SimulatedMeasuresTest : public QObject {
    Q_OBJECT
    static std::optional<Interval> estimateOf(const QString& measure) {
        const CompiledNet net =
            test::queueNet(0.5, "'rate': 1", 0, "{'name': 'm', 'value': '" + measure.toStdString() + "'}");
        return simulateSteadyState(net, {.confidence = 0.999, .maxFirings = 200'000}, Job({.threads = 1}))
            ->estimates[0]
            .measures[0];
    }

private slots:
    void theIntervalFollowsTheTree_data() {
        QTest::addColumn<QString>("measure");
        QTest::addColumn<double>("exact");
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("most");
        QTest::newRow("a cap that binds") << "min(E{#queue} * 9, 5)" << 5.0 << 5.0 << 5.0;
        QTest::newRow("a cap above all random probes") << "min(10 * E{#queue}, 1.5)" << 1.5 << 1.5 << 1.5;
        QTest::newRow("a cap that does not bind") << "min(E{#queue}, 5)" << 1.0 << 0.9 << 1.1;
        QTest::newRow("a cap at the mean") << "min(E{#queue}, 1)" << 1.0 << 0.9 << 1.0;
        QTest::newRow("abs of a negative mean") << "abs(E{-#queue})" << 1.0 << 0.9 << 1.1;
        QTest::newRow("abs at its kink") << "abs(E{#queue} - 1)" << 0.0 << 0.0 << 0.2;
        QTest::newRow("a square at its least") << "(E{#queue} - 1) ^ 2" << 0.0 << 0.0 << 0.02;
        QTest::newRow("floor at a step") << "floor(E{#queue})" << 1.0 << 0.0 << 1.0;
        QTest::newRow("a clear comparison") << "E{#queue} > 0.5" << 1.0 << 1.0 << 1.0;
        QTest::newRow("a close comparison") << "E{#queue} > 1 ? 7 : 3" << 3.0 << 3.0 << 7.0;
        QTest::newRow("errors that cancel") << "X{arrive} / X{serve}" << 1.0 << 0.998 << 1.002;
        QTest::newRow("a variance") << "E{#queue ^ 2} - E{#queue} * E{#queue}" << 2.0 << 1.5 << 2.6;
        QTest::newRow("a rare loss") << "E{#queue > 40 ? -1000 : 0}" << -1000 * 0x1p-41 << -100.0 << 0.0;
        QTest::newRow("a rare large gain") << "E{1e15 * max(#queue - 40, 0)}" << 1e15 * 0x1p-40 << 0.0 << 1e16;
        QTest::newRow("nearly certain") << "1 - P{#queue > 40}" << 1 - 0x1p-41 << 0.9 << 1.0;
    }

    void theIntervalFollowsTheTree() {
        QFETCH(QString, measure);
        QFETCH(double, exact);
        QFETCH(double, least);
        QFETCH(double, most);
        const Interval found = estimateOf(measure).value();
        QCOMPARE_LE(found.low, exact);
        QCOMPARE_GE(found.high, exact);
        QCOMPARE_GE(found.low, least);
        QCOMPARE_LE(found.high, most);
    }

    void aDivisorThatMayBeZeroLeavesNoEstimate() { QVERIFY(!estimateOf("1 / (E{#queue} - 1)")); }

    void anUndefinedTermNamesItsMeasure() {
        const CompiledNet net =
            test::queueNet(0.5, "'rate': 1", 0,
                           "{'name': 'sound', 'value': 'E{#queue}'}, {'name': 'bad', 'value': '0 * E{1 / #queue}'}");
        QVERIFY(simulateSteadyState(net, {}, Job()).message().find("'bad'") != std::string::npos);
    }
};

TANGIBLE_TEST(SimulatedMeasuresTest)
#include "simulated_measures_test.moc"
