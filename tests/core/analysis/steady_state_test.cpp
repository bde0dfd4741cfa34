#include "core/engines/steady_state.h"
#include "core/explore/reachability_graph.h"
#include "core/support/text.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>
#include <numeric>

namespace tangible::test {

class SteadyStateTest : public QObject {
    Q_OBJECT
private slots:
    void immediateTransitionsAreTheLimitOfFastOnes();
    void manyConcurrentImmediateFirings();
    void anEmptyOrDeadNetHasOneState();
    void aSeriesKeepsItsChain();
    void cancellationInAMeasureIsNotPassedOffAsDigits();
    void undefinedMeasuresHaveNoValue();
    void ratiosOfFiguresTooSmallToKnowAreLeftOut();
};

namespace {

std::string threeQueues(const std::string& arrivals) {
    return "x := 1; a = 0 | 14; b = 0 | 14; c = 0 | 14; ia: -> a | rate=" + arrivals +
           "; oa: a -> | rate=2; ib: -> b; ob: b -> | rate=3; ic: -> c; oc: c -> | rate=4";
}

double idleShare(double load) {
    return (1 - load) / (1 - std::pow(load, 15));
}

/// The net with each immediate transition made exponential and very fast, faster still for a higher priority.
Net withFastTransitions(Net net) {
    for (Transition& transition : net.transitions) {
        if (transition.kind != TransitionKind::Immediate)
            continue;
        transition.rate =
            "(" + std::exchange(transition.weight, {}) + ") * 1e20 ^ " + std::exchange(transition.priority, {});
        transition.kind = TransitionKind::Exponential;
    }
    return net;
}

} // namespace

void SteadyStateTest::immediateTransitionsAreTheLimitOfFastOnes() {
    std::mt19937 random(3);
    int compared = 0;
    for (int round = 0; round < 400; ++round) {
        const Net net = randomGspn(random);
        const auto built = compileNet(net);
        const auto exact = SteadyStateSolver().solve(*built, {.distributions = true}, Job());
        if (!exact) {
            QVERIFY2(exact.message().starts_with("Time stops"), exact.message().c_str());
            continue;
        }
        for (const std::vector<double>& distribution : exact->figures.tokenDistributions)
            QVERIFY(isClose(std::accumulate(distribution.begin(), distribution.end(), 0.0), 1, 1e-12));
        // A fast transition can lose its race, which may leave a class for good; so only the same single class
        // compares.
        const auto fast = SteadyStateSolver().solve(*compileNet(withFastTransitions(net)), {}, Job());
        if (exact->classes.size() > 1 || fast->classes.size() > 1 || fast->classes[0].states != fast->tangible ||
            fast->tangible != countStates(*built, Job())->states())
            continue;
        ++compared;
        for (std::size_t t = 0; t < net.transitions.size(); ++t)
            QVERIFY2(std::abs(exact->figures.throughput[t] - fast->figures.throughput[t]) <
                         1e-9 * (1 + exact->figures.throughput[t]),
                     qPrintable(QString::number(round)));
    }
    QCOMPARE_GE(compared, 50);
}

void SteadyStateTest::manyConcurrentImmediateFirings() { // Ten branches fire in any of 10! orders, each once a round.
    std::string text = "idle = 1";
    std::string fork = "; fork: idle ->";
    std::string join = "; join:";
    for (int i = 0; i < 10; ++i) {
        text += QString("; t%1: a%1 -> b%1 | weight=%1+1").arg(i).toStdString();
        fork += " a" + std::to_string(i);
        join += " b" + std::to_string(i);
    }
    const auto findings = analyse(sketch(text + fork + " | rate=3" + join + " -> idle | weight=1"), "solve");
    QCOMPARE(numberAt(*findings, "tangible"), 1.0);
    QVERIFY(isClose(numberAt(*findings, "throughput.t7"), 3, 1e-12));
}

void SteadyStateTest::anEmptyOrDeadNetHasOneState() {
    QCOMPARE(numberAt(*analyse(Net(), "solve"), "tangible"), 1.0);
    const auto dead = analyse(sketch("p = 2; t: p -> q"), "solve");
    QCOMPARE(numberAt(*dead, "mean_tokens.q"), 2.0);
    QCOMPARE(numberAt(*dead, "throughput.t"), 0.0);
    QCOMPARE(dead->warnings.size(), 1U);
}

void SteadyStateTest::aSeriesKeepsItsChain() { // Each queue is M/M/1/14 on its own.
    for (const std::string arrivals : {"x", "x + 0 * #b"}) {
        SteadyStateSolver solver;
        std::vector<SteadyState> solutions;
        for (const double rate : {1.0, 1.05, 1.1, 1.15, 1.2}) {
            const auto net = compileNet(sketch(threeQueues(arrivals)), {.parameters = {{"x", formatNumber(rate)}}});
            solutions.push_back(*solver.solve(*net, {.distributions = true}, Job()));
            QVERIFY(isClose(solutions.back().figures.tokenDistributions[0][0], idleShare(rate / 2)));
        }
        QCOMPARE(solutions[0].states == solutions[4].states, arrivals == "x");
        QCOMPARE_LT(solutions[4].method.sweeps, solutions[0].method.sweeps);
        const auto stopped = compileNet(sketch(threeQueues(arrivals)), {.parameters = {{"x", "0"}}});
        QCOMPARE(solver.solve(*stopped, {}, Job())->tangible, 225U);
    }
}

void SteadyStateTest::cancellationInAMeasureIsNotPassedOffAsDigits() {
    const auto findings =
        analyse(sketch(threeQueues("x") + "; full ~ P{#c == 14}; complement ~ 1 - P{#c < 14}; nothing ~ X{ia} - X{oa}"),
                "solve");
    const double full = idleShare(0.25) * std::pow(0.25, 14);
    QVERIFY(isClose(numberAt(*findings, "measures.full"), full));
    QVERIFY(isClose(numberAt(*findings, "measures.complement"), full));
    QCOMPARE(numberAt(*findings, "measures.nothing"), 0.0);
    QCOMPARE(findings->warnings.size(), 1U);
}

void SteadyStateTest::undefinedMeasuresHaveNoValue() {
    const std::string net = "p = 1; t: p -> q; u: q -> p; never: r ->; fine ~ E{#p}; ";
    const auto findings = analyse(sketch(net + "ratio ~ E{#r} / X{never}"), "solve");
    QVERIFY(std::isnan(numberAt(*findings, "measures.ratio")));
    QCOMPARE(numberAt(*findings, "measures.fine"), 0.5);
    QVERIFY(analyse(sketch(net + "inverse ~ E{1 / #p}"), "solve").message().starts_with("Measure 'inverse'"));
}

void SteadyStateTest::ratiosOfFiguresTooSmallToKnowAreLeftOut() {
    // In M/M/1/K at load 0.1, each length is a tenth as likely as the one before.
    const Net net = sketch("free = 400; in: free -> q | rate=0.1; out: q -> free; near ~ P{#q == 3} / P{#q == 2}; "
                           "far ~ P{#q == 322} / P{#q == 321}; late ~ P{#q == 20} / P{#q == 19}");
    const auto steady = analyse(net, "solve");
    QVERIFY(isClose(numberAt(*steady, "measures.near"), 0.1));
    QVERIFY(isClose(numberAt(*steady, "measures.late"), 0.1));
    QVERIFY(std::isnan(numberAt(*steady, "measures.far")));
    QCOMPARE(steady->warnings.size(), 1U);
    const auto early =
        analyse(sketch("free = 299; in: free -> q; near ~ P{#q == 3} / P{#q == 2}; late ~ P{#q == 35} / P{#q == 34}; "
                       "far ~ P{#q == 235} / P{#q == 234}"),
                "transient", {{"time", {"1"}}}); // A Poisson count of mean 1.
    QVERIFY(isClose(numberAt(*early, "points.0.measures.near"), 1.0 / 3));
    QVERIFY(isClose(numberAt(*early, "points.0.measures.late"), 1.0 / 35));
    QVERIFY(std::isnan(numberAt(*early, "points.0.measures.far")));
}

TANGIBLE_TEST(SteadyStateTest)

} // namespace tangible::test

#include "steady_state_test.moc"
