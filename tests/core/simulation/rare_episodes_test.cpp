#include "core/analysis/analysis.h"
#include "core/simulation/recurrence_preview.h"
#include "core/simulation/simulation.h"
#include "tests/core/simulation/delay_nets.h"

#include <QTest>

using namespace tangible;

class RareEpisodesTest : public QObject {
    Q_OBJECT
    /// M/M/1/20 at load 1/2, whose server is down between 'fail' and 'mend', which get the given keys.
    static std::string breakdowns(const std::string& fail, const std::string& mend, const std::string& top = {}) {
        return top +
               "'places': [{'name': 'q'}, {'name': 'free', 'tokens': 20}, {'name': 'up', 'tokens': 1}, "
               "{'name': 'down'}], 'transitions': [{'name': 'a', 'rate': 1, 'servers': 1}, {'name': 's', 'rate': 2, "
               "'servers': 1, 'guard': '#q >= 0'}, {'name': 'beat', 'rate': 1}, {'name': 'fail', " +
               fail + "}, {'name': 'mend', " + mend +
               "}], 'arcs': [{'from': 'free', 'to': 'a'}, {'from': 'a', 'to': 'q'}, "
               "{'from': 'q', 'to': 's'}, {'from': 's', 'to': 'free'}, {'from': 'down', 'to': 's', 'kind': "
               "'inhibitor'}, "
               "{'from': 'down', 'to': 'beat', 'kind': 'inhibitor'}, {'from': 'up', 'to': 'fail'}, "
               "{'from': 'fail', 'to': 'down'}, {'from': 'down', 'to': 'mend'}, {'from': 'mend', 'to': 'up'}], "
               "'measures': [{'name': 'L', 'value': 'E{#q}'}]";
    }
    /// A queue at load 1/2 that is overloaded above 30 tokens, with the given keys for its place and its server.
    static std::string thrashing(const std::string& place, const std::string& server) {
        return "'places': [{'name': 'q', " + place + "}], 'transitions': [{'name': 'a'}, {'name': 's', " + server +
               "}], 'arcs': [{'from': 'a', 'to': 'q'}, {'from': 'q', 'to': 's'}], "
               "'measures': [{'name': 'L', 'value': 'E{#q}'}]";
    }
    static Result<Simulation> briefly(const CompiledNet& net) {
        return simulateSteadyState(net, {.precision = 0.05, .maxFirings = 500'000}, Job({.threads = 1}));
    }

private slots:
    void whatTheRunsMissIsWithheld_data() { // In each, plain runs agree on about 1, and the mean is above 2.
        QTest::addColumn<std::string>("net");
        QTest::addColumn<std::string>("named");
        const auto row = [](const char* name, const std::string& net, const std::string& named) {
            QTest::newRow(name) << net << named;
        };
        row("a rare long outage", breakdowns("'rate': 1e-9", "'rate': 1e-8"), "'fail'");
        row("planned maintenance", breakdowns("'kind': 'deterministic', 'delay': 1e9", "'rate': 1e-8"), "'fail'");
        row("wearing out",
            breakdowns("'kind': 'general', 'distribution': {'type': 'weibull', 'shape': 3, 'scale': 1e9}",
                       "'rate': 1e-8"),
            "'fail'");
        row("a crash under load", breakdowns("'rate': 1e-2, 'guard': '#q == 20'", "'rate': 1e-10"), "rare");
        row("thrashing", thrashing("'capacity': 100", "'rate': '#q <= 30 ? 2 : 0.5'"), "'q'");
        row("thrashing without bound", thrashing("'tokens': 0", "'rate': '#q <= 30 ? 2 : 0.5'"), "'q'");
        row("thrashing with fixed delays",
            thrashing("'capacity': 500", "'kind': 'deterministic', 'delay': '#q <= 30 ? 0.5 : 2'"), "'q'");
        row("timed firings",
            "'semantics': 'd-timed', 'places': [{'name': 'p', 'tokens': 1}], 'transitions': [{'name': 'job', 'kind': "
            "'deterministic', 'delay': 1}, {'name': 'stall', 'kind': 'deterministic', 'delay': 1e9, 'weight': 1e-9}], "
            "'arcs': [{'from': 'p', 'to': 'job'}, {'from': 'job', 'to': 'p'}, {'from': 'p', 'to': 'stall'}, {'from': "
            "'stall', 'to': 'p'}], 'measures': [{'name': 'cycle', 'value': '1 / X{job}'}]",
            "'stall'");
    }

    void whatTheRunsMissIsWithheld() {
        QFETCH(std::string, net);
        QFETCH(std::string, named);
        const auto found = briefly(test::delayNet(net));
        QVERIFY(!found->estimates[0].measures[0]);
        QVERIFY(!found->finished);
        const std::string reason = found->estimates[0].withheld.at(0).reason.str();
        QVERIFY2(reason.find(named) != std::string::npos, reason.c_str());
    }

    void aSwitchInAnUnlikelyMarkingIsFound() { // It needs all nine tokens of a ring in one of its twelve places.
        const auto found = briefly(test::delayCase("simulation/two-modes.tnet"));
        QVERIFY(!found->estimates[0].measures[0]);
    }

    void whatIsRareAndSlightChangesNothing() { // The mean of M/M/1/20 is 1 to four digits.
        const auto found = briefly(test::delayNet(breakdowns("'rate': 1e-9", "'rate': 0.1")));
        QVERIFY(found->finished);
        QCOMPARE_LE(std::abs(found->estimates[0].measures[0].value().mean - 1), 0.05);
    }

    void aTimeoutThatIsAlwaysResetIsNoEpisode() {
        const auto found = briefly(
            test::delayNet(breakdowns("'kind': 'deterministic', 'delay': 1e9, 'guard': '#q > 0'", "'rate': 1e-12")));
        QVERIFY(found->estimates[0].measures[0]);
    }

    void theRunsGoOnUntilTheyHaveSeenEnough() {
        // With failures at f and repairs at r, M/M/1 at rates 1 and 2 holds (1 + 2 f / (f + r)^2) / (2 r / (f + r) -
        // 1).
        const CompiledNet net = test::delayNet(
            "'places': [{'name': 'q'}, {'name': 'down', 'capacity': 1}], 'transitions': [{'name': 'a'}, {'name': 's', "
            "'rate': 2, 'guard': '#down == 0'}, {'name': 'fail', 'rate': 1e-5}, {'name': 'mend', 'rate': 3e-3}], "
            "'arcs': [{'from': 'a', 'to': 'q'}, {'from': 'q', 'to': 's'}, {'from': 'fail', 'to': 'down'}, "
            "{'from': 'down', 'to': 'mend'}], 'measures': [{'name': 'L', 'value': 'E{#q}'}]");
        const double exact = (1 + 2e-5 / (3.01e-3 * 3.01e-3)) / (6e-3 / 3.01e-3 - 1);
        const auto found = simulateSteadyState(net, {.confidence = 0.99, .precision = 0.6}, Job());
        QCOMPARE_LE(found->estimates[0].measures[0].value().low, exact);
        QCOMPARE_GE(found->estimates[0].measures[0].value().high, exact);
    }

    void aHopelessRunIsRefused() {
        const auto found = simulateSteadyState(test::delayNet(breakdowns("'rate': 1e-9", "'rate': 1e-8")), {}, Job());
        QCOMPARE(found.error().status, Status::NotConverged);
    }

    void aSweepSaysWhyAtThatPoint() {
        const CompiledNet net =
            test::delayNet(breakdowns("'rate': 1e-9", "'rate': 'r'", "'parameters': [{'name': 'r', 'value': 1}], "));
        const auto found = runAnalysis(
            "sweep", {.net = net.source,
                      .options = {{"vary", {"r=1e-8,1"}}, {"with", {"simulate"}}, {"max-firings", {"400000"}}}});
        const std::vector<Sample>& samples = found->charts[0].series[0].samples;
        QVERIFY(!samples[0].y);
        QVERIFY(samples[0].note.str().find("'fail'") != std::string::npos);
        QVERIFY(samples[1].y);
    }

    void aDelayIsAskedWhetherItIsBounded() {
        const auto isExact = [](const std::string& law) {
            return RecurrencePreview::of(test::queueNet(1, "'kind': 'general', 'distribution': {" + law + "}", 3))
                ->exact;
        };
        QVERIFY(!isExact("'type': 'uniform', 'min': 0, 'max': '1 + #queue'"));
        QVERIFY(isExact("'type': 'erlang', 'stages': 2, 'mean': 1"));
    }
};

TANGIBLE_TEST(RareEpisodesTest)
#include "rare_episodes_test.moc"
