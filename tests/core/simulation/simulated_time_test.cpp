#include "core/simulation/instant.h"
#include "core/simulation/simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

class SimulatedTimeTest : public QObject {
    Q_OBJECT
    static Interval measureOf(const Result<Simulation>& found) { return found->estimates.back().measures[0].value(); }

private slots:
    void decimalsAddUpExactly_data() {
        QTest::addColumn<double>("step");
        QTest::addColumn<int>("count");
        QTest::addColumn<double>("sum");
        QTest::newRow("tenths") << 0.1 << 100'000 << 10'000.0;
        QTest::newRow("thirds") << 1.0 / 3 << 30'000 << 10'000.0;
        QTest::newRow("a computed step") << 0.1 + 0.2 << 10'000 << 3000.0;
        QTest::newRow("nanoseconds") << 1.25e-9 << 8000 << 1e-5;
    }

    void decimalsAddUpExactly() {
        QFETCH(double, step);
        QFETCH(int, count);
        QFETCH(double, sum);
        Instant time;
        for (int i = 0; i < count; ++i)
            time = (time + Instant::meantBy(step)).normalised();
        QCOMPARE_LE(std::abs(time.since(Instant::meantBy(sum))), 1e-26 * sum);
    }

    void theShorterDelayWinsAfterAnyWait_data() {
        QTest::addColumn<QString>("wait");
        QTest::newRow("a year") << "3e7";
        QTest::newRow("beyond one double") << "1e15";
        QTest::newRow("beyond two") << "1e60";
    }

    void theShorterDelayWinsAfterAnyWait() {
        QFETCH(QString, wait);
        const CompiledNet net =
            test::delayCase("simulation/failover.tnet", {.parameters = {{"mttf", wait.toStdString()}},
                                                         .measures = {{"micros", "1e6 * E{#switching} / X{fail}"}}});
        const auto found = simulateSteadyState(net, {.maxFirings = 200'000}, Job());
        QCOMPARE(measureOf(found).mean, 0.0);
        QCOMPARE_LE(std::abs(found->estimates[0].measures[1].value().mean - 2), 1e-3);
    }

    void aShortPulseKeepsItsLength() { // Little's law.
        const Interval length = measureOf(
            simulateSteadyState(test::delayCase("simulation/short-pulse.tnet"), {.confidence = 0.999}, Job()));
        QCOMPARE_LE(length.low, 1);
        QCOMPARE_GE(length.high, 1);
    }

    void noTickIsLost_data() {
        QTest::addColumn<QString>("semantics");
        QTest::newRow("race") << "race";
        QTest::newRow("d-timed") << "d-timed";
    }

    void noTickIsLost() {
        QFETCH(QString, semantics);
        const CompiledNet net = test::delayNet(
            "'semantics': '" + semantics.toStdString() +
            "', 'places': [{'name': 'on', 'tokens': 1}, {'name': 'count'}], 'transitions': [{'name': 'tick', 'kind': "
            "'deterministic', 'delay': 0.1}], 'arcs': [{'from': 'on', 'to': 'tick'}, {'from': 'tick', 'to': 'on'}, "
            "{'from': 'tick', 'to': 'count'}]");
        const auto found = simulateTransient(net, {0.3, 999.9, 1000, 1000.0999999}, {.maxFirings = 400'000}, Job());
        QCOMPARE(found->estimates[0].meanTokens[1]->mean, 3.0);
        QCOMPARE(found->estimates[1].meanTokens[1]->mean, 9999.0);
        QCOMPARE(found->estimates[2].meanTokens[1]->mean, 10'000.0);
        QCOMPARE(found->estimates[3].meanTokens[1]->mean, 10'000.0);
    }

    void aLongSumOfDelaysTiesWithOne() { // 2000 polls of 0.1 end with the deadline of 200, and each is first as often.
        const Interval missed =
            measureOf(simulateTransient(test::delayCase("simulation/polls-and-deadline.tnet"), {201},
                                        {.confidence = 0.999, .maxFirings = 1'000'000}, Job()));
        QCOMPARE_LE(missed.low, 0.5);
        QCOMPARE_GE(missed.high, 0.5);
        QCOMPARE_GE(missed.low, 0.35);
    }
};

TANGIBLE_TEST(SimulatedTimeTest)
#include "simulated_time_test.moc"
