#include "core/markov/transient/transient.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>

namespace tangible::test {

class TransientTest : public QObject {
    Q_OBJECT
private slots:
    void repairableUnit_data();
    void repairableUnit();
    void aLongHorizonEndsAtTheSteadyState();
    void firingsAccumulateOverAnInterval();
    void passageInAnUnboundedNet();
    void passageSeesVanishingMarkingsAndMayFail();
    void meanTimeToARareFailure();
};

namespace {

using TransientChoice = TransientOptions::Choice;

/// Independent units that fail and are repaired, one for each pair of rates. State 0 has all up.
Chain repairableUnits(const std::vector<std::pair<double, double>>& rates) {
    std::vector<ChainEdge> edges;
    const StateIndex size = 1U << rates.size();
    for (StateIndex state = 0; state < size; ++state)
        for (std::size_t unit = 0; unit < rates.size(); ++unit)
            edges.push_back(
                {state, state ^ (1U << unit), (state >> unit & 1U) != 0 ? rates[unit].second : rates[unit].first});
    return chainOf(size, edges);
}

double shareWithFirstDown(const std::vector<double>& weights) {
    double sum = 0;
    for (std::size_t state = 1; state < weights.size(); state += 2)
        sum += weights[state];
    return sum;
}

} // namespace

void TransientTest::repairableUnit_data() {
    QTest::addColumn<TransientChoice>("choice");
    QTest::addColumn<double>("fastest");
    QTest::addColumn<int>("units");
    QTest::newRow("uniformisation") << TransientChoice::UniformisationOnly << 50.0 << 4;
    QTest::newRow("squaring") << TransientChoice::SquaringOnly << 1e12 << 4;
    QTest::newRow("krylov") << TransientChoice::KrylovOnly << 1e6 << 5;
    QTest::newRow("large and stiff") << TransientChoice::Automatic << 1e7 << 10;
}

void TransientTest::repairableUnit() { // P(down at t) = f / (f + r) (1 - exp(-(f + r) t)), and its integral.
    QFETCH(TransientChoice, choice);
    QFETCH(double, fastest);
    QFETCH(int, units);
    std::vector<std::pair<double, double>> rates{{0.1, 0.3}};
    for (int unit = 1; unit < units; ++unit)
        rates.emplace_back(fastest / unit, fastest);
    const std::vector<double> times{0, 0.5, 4, 300};
    std::size_t seen = 0;
    const auto method = solveTransient(repairableUnits(rates), {{0, 1}}, times, {.accumulateFrom = 0, .choice = choice},
                                       Job(), [&](std::size_t i, const Evolution& evolution) {
                                           const double down = -0.25 * std::expm1(-0.4 * times[i]);
                                           seen += isClose(shareWithFirstDown(evolution.probability), down) &&
                                                           isClose(shareWithFirstDown(evolution.timeSpent),
                                                                   0.25 * times[i] - down / 0.4)
                                                       ? 1
                                                       : 0;
                                           return Done{};
                                       });
    QVERIFY2(method.ok(), method.message().c_str());
    QCOMPARE(seen, times.size());
}

void TransientTest::aLongHorizonEndsAtTheSteadyState() { // Three independent M/M/1/9 queues at load 1 hold 4.5 each.
    const auto findings =
        analyse(sketch("a = 0 | 9; b = 0 | 9; c = 0 | 9; ia: -> a; oa: a ->; ib: -> b; ob: b ->; ic: -> c; oc: c ->"),
                "transient", {{"time", {"1e15,0"}}});
    QVERIFY(isClose(numberAt(*findings, "points.0.mean_tokens.a"), 4.5));
    QCOMPARE(numberAt(*findings, "points.1.mean_tokens.a"), 0.0);
}

void TransientTest::firingsAccumulateOverAnInterval() { // A Poisson stream of rate 2, each arrival passed on at once.
    const auto findings = analyse(sketch("arrive: -> p | rate=2; pass: p -> | weight=1"), "transient",
                                  {{"time", {"10"}}, {"from", {"4"}}});
    QVERIFY(isClose(numberAt(*findings, "points.0.accumulated.throughput.pass"), 12));
    QVERIFY(isClose(numberAt(*findings, "points.0.averaged.throughput.pass"), 2));
}

void TransientTest::passageInAnUnboundedNet() { // The third arrival of a Poisson stream is Erlang.
    const auto findings =
        analyse(sketch("arrive: -> p | rate=2"), "passage", {{"until", {"#p == 3"}}, {"time", {"1e-6,1"}}});
    QVERIFY(isClose(numberAt(*findings, "mean"), 1.5));
    QVERIFY(isClose(numberAt(*findings, "points.0.probability"), 8e-18 / 6, 1e-5));
    QVERIFY(isClose(numberAt(*findings, "points.1.probability"), 1 - 5 * std::exp(-2)));
}

void TransientTest::passageSeesVanishingMarkingsAndMayFail() { // `mid` is marked for no time, in one run of four.
    const Net net = sketch("s = 1; a: s -> mid; b: s -> end | rate=3; c: mid -> end | weight=1");
    const auto findings = analyse(net, "passage", {{"until", {"#mid > 0"}}});
    QVERIFY(isClose(numberAt(*findings, "probability"), 0.25));
    QVERIFY(std::isnan(numberAt(*findings, "mean")));
    QCOMPARE(numberAt(*analyse(net, "passage", {{"until", {"#s == 1"}}}), "mean"), 0.0);
    QCOMPARE(numberAt(*analyse(net, "passage", {{"until", {"#s == 2"}}}), "probability"), 0.0);
    QVERIFY(isClose(numberAt(*analyse(net, "passage", {{"until", {"deadlock"}}}), "mean"), 0.25));
}

void TransientTest::meanTimeToARareFailure() { // Two units and a repairer: (3 f + r) / (2 f^2).
    const auto findings = analyse(sketch("up = 2; fail: up -> down | rate=1e-9, servers=2; mend: down -> up"),
                                  "passage", {{"until", {"#up == 0"}}});
    QVERIFY(isClose(numberAt(*findings, "mean"), (3e-9 + 1) / 2e-18, 1e-12));
}

TANGIBLE_TEST(TransientTest)

} // namespace tangible::test

#include "transient_test.moc"
