#include "core/simulation/passage_simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

class PassageSimulationTest : public QObject {
    Q_OBJECT
    static Result<SimulatedPassage> until(const CompiledNet& net, const std::string& text,
                                          const std::vector<double>& times = {},
                                          const std::vector<double>& levels = {}) {
        const auto condition = parseStateCondition(net, text);
        return simulatePassage(net, {*condition, times, levels},
                               {.confidence = 0.999, .precision = 0.05, .maxFirings = 4'000'000}, Job());
    }
    static bool holds(const PassageFigure& figure, double exact) {
        return figure.interval && figure.interval->low <= exact && exact <= figure.interval->high &&
               figure.interval->relativeWidth() < 0.1;
    }
    /// One run in four stops for good, and the others go round for ever. `arcs` are added.
    static CompiledNet fork(const std::string& arcs) {
        return test::delayNet(
            "'places': [{'name': 's', 'tokens': 1}, {'name': 'on'}, {'name': 'count'}], 'transitions': [{'name': "
            "'die'}, "
            "{'name': 'go', 'rate': 3}, {'name': 'tick'}], 'arcs': [{'from': 's', 'to': 'die'}, {'from': 's', 'to': "
            "'go'}, {'from': 'go', 'to': 'on'}, {'from': 'on', 'to': 'tick'}, {'from': 'tick', 'to': 'on'}" +
            arcs + "]");
    }

private slots:
    void threeArrivalsTakeAnErlangTime() {
        const auto found = until(test::queueNet(1, "'rate': 0", 0), "#queue >= 3", {2}, {0.5});
        QVERIFY(found->simulation.finished);
        QCOMPARE(found->probability.interval->low, 1.0);
        QVERIFY(holds(found->mean, 3));
        QVERIFY(holds(found->points[0], 1 - 5 * std::exp(-2.0)));
        QVERIFY(holds(found->quantiles[0], 2.6740603));
    }

    void vanishingMarkingsCount() { // Each hit raises the alarm for no time, and one in a hundred for good.
        const CompiledNet net = test::delayCase("simulation/passage-glitch.tnet");
        const auto any = until(net, "#alarm > 0");
        QVERIFY(holds(any->mean, 1));
        QVERIFY(describe(any->simulation.warnings).find("vanishing") != std::string::npos);
        QVERIFY(holds(until(net, "#alarm > 0 && tangible")->mean, 100));
    }

    void theStartMayMeetTheCondition() {
        QCOMPARE(until(test::queueNet(1, "'rate': 1", 3), "#queue == 0")->mean.interval->high, 0.0);
    }

    void whatCannotBeReachedHasNoChance() {
        const auto found = until(test::queueNet(1, "'rate': 1", 3), "#queue == 4");
        QCOMPARE(found->probability.interval->high, 0.0);
        QVERIFY(!found->mean.interval);
    }

    void runsThatCannotGetThereLeaveNoMean() {
        const auto found = until(fork({}), "deadlock");
        QVERIFY(holds(found->probability, 0.25));
        QVERIFY(!found->mean.interval);
    }

    void runsWithoutEndLeaveOnlyTheTimes() { // The counter hides from the preview that they cannot get there.
        const auto found = until(fork(", {'from': 'tick', 'to': 'count'}"), "deadlock", {0.25});
        QVERIFY(!found->probability.interval);
        QVERIFY(holds(found->points[0], (1 - std::exp(-1.0)) / 4));
    }

    void timedFiringsArriveOnTime() {
        const CompiledNet net = test::delayNet(
            "'semantics': 'd-timed', 'places': [{'name': 'on', 'tokens': 1}, {'name': 'count'}], 'transitions': "
            "[{'name': 'tick', 'kind': 'deterministic', 'delay': 0.1}], 'arcs': [{'from': 'on', 'to': 'tick'}, "
            "{'from': 'tick', 'to': 'on'}, {'from': 'tick', 'to': 'count'}]");
        const auto found = until(net, "#count == 3", {0.3});
        QCOMPARE(found->mean.interval->mean, 0.3);
        QCOMPARE(found->points[0].interval->mean, 1.0);
    }

    void anUndefinedConditionIsAnError() {
        QCOMPARE(until(test::queueNet(1, "'rate': 1", 3), "1 / (1 - #queue) > 5").error().status, Status::BadInput);
    }
};

TANGIBLE_TEST(PassageSimulationTest)
#include "passage_simulation_test.moc"
